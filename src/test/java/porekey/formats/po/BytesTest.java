package porekey.formats.po;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The searches take eight bytes at once, so each is tried at every place in and between such steps. */
class BytesTest {
    private static final int LENGTH = 150;

    @Test
    void aByteIsFoundWhereverItStandsWithinTheBounds() {
        for (int place = 0; place < LENGTH; place++) {
            byte[] bytes = lettersWith(place, (byte) '\n');
            for (int from : IntStream.rangeClosed(0, 9).toArray()) {
                assertThat(Bytes.find(bytes, from, LENGTH - 3, '\n'))
                        .isEqualTo(place < from ? LENGTH - 3 : Math.min(place, LENGTH - 3));
            }
        }
    }

    @Test
    void aByteThatIsNoUtf8IsSeenWhereverItStands() {
        for (int place = 0; place < LENGTH; place++) {
            byte[] bytes = lettersWith(place, (byte) 0xe4);

            assertThat(Bytes.endOfAscii(bytes, 0, LENGTH)).isEqualTo(place);
            assertThat(Bytes.isUtf8(bytes, 0, LENGTH)).isFalse();
        }
    }

    @Test
    void aCharacterOfSeveralBytesIsUtf8WhereverItStands() {
        for (int place = 0; place < LENGTH; place++) {
            byte[] bytes = ("ä".repeat(place) + "😀 and 剣").getBytes(StandardCharsets.UTF_8);

            assertThat(Bytes.isUtf8(bytes, 0, bytes.length)).isTrue();
            assertThat(Bytes.isUtf8(bytes, 0, bytes.length - 1)).isFalse();
        }
    }

    private static byte[] lettersWith(int place, byte odd) {
        var bytes = new byte[LENGTH];
        Arrays.fill(bytes, (byte) 'a');
        bytes[place] = odd;
        return bytes;
    }
}
