package porekey.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextBloomFilterTest {
    private static final List<String> TEXTS = List.of("Open the Gate {0}", "ключ от ворот", "门a打开城门ok かぎ", "x");
    private static final TextBloomFilter FILTER =
            new TextBloomFilter(List.of(List.of("Another item, with other words"), TEXTS));

    private static boolean passes(String text, int item) {
        return (new SearchTerm(text).mayBeIn(FILTER) >> item & 1) == 1;
    }

    @Test
    void everyPartOfEveryTextPassesInAnyCase() {
        for (String text : TEXTS) {
            for (int start = 0; start < text.length(); start++) {
                for (int end = start + 1; end <= text.length(); end++) {
                    String part = text.substring(start, end).toUpperCase(Locale.ROOT);
                    assertThat(passes(part, 1)).as(part).isTrue();
                }
            }
        }
    }

    @Test
    void mostOtherWordsAreRuledOut() {
        long passed =
                IntStream.range(1000, 2000).filter(n -> passes("w" + n, 1)).count();
        assertThat(passed).isLessThan(50);
        assertThat(passes("ворот", 0)).as("another item's word").isFalse();
    }
}
