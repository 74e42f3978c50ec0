package porekey.web.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.match.Unit;

class TextHtmlTest {
    @ParameterizedTest
    @CsvSource({
        "Open the old gate, Open the new gate, Open the [old] gate, Open the [new] gate",
        "Save it., Save it, Save it[.], Save it",
        "a big red door, a small blue door, a [big red] door, a [small blue] door",
        "打开旧的门, 打开新的门, 打开[旧]的门, 打开[新]的门",
        "かぎをとる, かぎをつかう, かぎを[とる], かぎを[つかう]",
        "Go 😀, Go 😁, Go [😀], Go [😁]",
    })
    void marksWordsOrCharacters(String old, String fresh, String before, String after) {
        MarkedChange contrast = MarkedChange.ofSources(entry(old), entry(fresh));
        assertThat(plain(contrast.before())).isEqualTo(before);
        assertThat(plain(contrast.after())).isEqualTo(after);
    }

    @Test
    void aVeryLongTextIsMarkedFromItsFirstDifferenceToItsLast() {
        String middle = " word".repeat(5000);
        MarkedChange contrast = MarkedChange.ofSources(entry("A b" + middle + " c D"), entry("A x" + middle + " y D"));
        assertThat(plain(contrast.after())).isEqualTo("A [x" + middle + " y] D");
    }

    @Test
    void twoHashesAreNotMarked() {
        assertThat(plain(
                        MarkedChange.ofNames(List.of(",0A1B"), List.of(",9F3C")).after()))
                .isEqualTo(",9F3C");
        assertThat(plain(MarkedChange.ofNames(List.of("UI/Old"), List.of("UI/New"))
                        .after()))
                .isEqualTo("UI/[New]");
    }

    @Test
    void markupStaysText() {
        assertThat(plain(TextHtml.shown("<b a=\"1\">&amp;"))).isEqualTo("&lt;b a=&quot;1&quot;&gt;&amp;amp;");
    }

    @Test
    void invisibleCharactersGetASign() {
        String html = TextHtml.shown(" a b\u00A0c\u200Bd\n").getValue();
        assertThat(Pattern.compile("data-sign=\"(.*?)\"")
                        .matcher(html)
                        .results()
                        .map(sign -> sign.group(1)))
                .containsExactly("·", "°", "ZWSP", "↵");
    }

    @Test
    void anOverrideCannotTurnTheTextRound() {
        assertThat(TextHtml.shown("a\u202Eb").getValue()).contains("U+202E").doesNotContain("\u202E");
    }

    @Test
    void arabicRunsFromTheRightEvenAfterALatinName() {
        var arabic = new OutputLabel("ar.po", "ar");
        assertThat(arabic.show(List.of("Steam مفتوح")).getValue()).contains("dir=\"rtl\"");
        assertThat(arabic.show(List.of("Steam.")).getValue()).contains("dir=\"auto\"");
    }

    private static Unit entry(String source) {
        return new Unit("key", source, null, List.of(), List.of(), false);
    }

    private static String plain(RawString html) {
        return html.getValue()
                .replaceAll("<(ins|del)>", "[")
                .replaceAll("</(ins|del)>", "]")
                .replaceAll("<.*?>", "");
    }
}
