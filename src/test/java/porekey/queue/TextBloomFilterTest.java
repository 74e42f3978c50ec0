package porekey.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextBloomFilterTest {
    private static final List<String> TEXTS = List.of("Open the Gate {0}", "ключ от ворот", "门a打开城门ok かぎ", "x");
    private static final TextBloomFilter SIEVE = new TextBloomFilter(TEXTS);

    @Test
    void everyPartOfEveryTextPassesInAnyCase() {
        for (String text : TEXTS) {
            for (int start = 0; start < text.length(); start++) {
                for (int end = start + 1; end <= text.length(); end++) {
                    String part = text.substring(start, end).toUpperCase(Locale.ROOT);
                    assertThat(new SearchTerm(part).mayBeIn(SIEVE)).as(part).isTrue();
                }
            }
        }
    }

    @Test
    void mostOtherWordsAreRuledOut() {
        long passed = IntStream.range(1000, 2000)
                .filter(n -> new SearchTerm("w" + n).mayBeIn(SIEVE))
                .count();
        assertThat(passed).isLessThan(50);
    }
}
