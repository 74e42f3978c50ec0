package porekey.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Message;
import porekey.markup.Syntax;

/** Each row is a language, a source before and after, and its translation before and after. ¶ is a line break. */
class PatcherTest {
    private static final Terms TERMS = new Terms(() -> Stream.of(
            new Terms.Pair("Beacon", "Leuchtfeuer"),
            new Terms.Pair("Light", "光"),
            new Terms.Pair("Mend the <i>net</i>", "Flicke das <i>Netz</i>")));

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '§', textBlock = """
            de | Light 5 beacons | Light 6 beacons | Entzünde 5 Feuer | Entzünde 6 Feuer | NUMBERS
            de | From 2 to 3 | From 3 to 4 | Bis 3 ab 2 | Bis 4 ab 3 | NUMBERS
            de | Costs 1,500 | Costs 12,000 | Kostet 1.500 | Kostet 12.000 | NUMBERS
            fr | Costs 1,500 | Costs 2,500 | Coûte 1 500 | Coûte 2 500 | NUMBERS
            de | +2% speed | +2.5% speed | +2 % Tempo | +2,5 % Tempo | NUMBERS
            de | Needs 1.2 | Needs 1.3 | Braucht 1.2 | Braucht 1.3 | NUMBERS
            ar | 5 oars | 7 oars | ٥ مجاذيف | ٧ مجاذيف | NUMBERS
            de | {0} has {1} | {who} has {what} | {1} hat {0} | {what} hat {who} | PLACEHOLDERS
            de | {1} of {2} | {0} of {1} | {1} von {2} | {0} von {1} | PLACEHOLDERS
            de | %s and %s | %1$s and %2$s | %s und %s | %1$s und %2$s | PLACEHOLDERS
            de | Row | Row {Key} | Rudern | Rudern {Key} | PLACEHOLDERS
            de | Row {Key} | Row | Rudern {Key} | Rudern | PLACEHOLDERS
            de | <b>Row</b> now | <a id="x">Row</a> now | Jetzt <b>rudern</b> | Jetzt <a id="x">rudern</a> | MARKUP
            de | <Warn>Row</> now | Row now | Jetzt <Warn>rudern</> | Jetzt rudern | MARKUP
            de | Row to {0} | Row to <b>{0}</b> | Nach {0} rudern | Nach <b>{0}</b> rudern | MARKUP
            de | Row now | [i]Row now[/i] | Jetzt rudern | [i]Jetzt rudern[/i] | MARKUP
            de | <b><i>Row</b></i> | <b><u>Row</u></b> | <b><i>Los</b></i> | <b><u>Los</u></b> | MARKUP
            de | Light a beacon | Light a <b>beacon</b> | Ein Leuchtfeuer an | Ein <b>Leuchtfeuer</b> an | MARKUP
            de | Cast the net | Cast the <b>net</b> | Wirf das Netz aus | Wirf das <b>Netz</b> aus | MARKUP
            de | See http://a.org/x. | See https://a.org/y. | Siehe http://a.org/x. | Siehe https://a.org/y. | MARKUP
            de | `Map <http://a.org>`_ | `Map <http://b.org>`_ | `Plan <http://a.org>`_ | `Plan <http://b.org>`_ | MARKUP
            de | Call ``row`` | Call :func:`row` | ``row`` aufrufen | :func:`row` aufrufen | MARKUP
            de | Row¶Rest | Row¶¶Rest¶ | Rudern¶Ruhen | Rudern¶¶Ruhen¶ | SPACING
            de | Row. Rest. | Row.¶Rest. | Rudere. Ruhe. | Rudere.¶Ruhe. | SPACING
            ja | Row.¶Rest. | Row. Rest. | 漕ぐ。¶休む。 | 漕ぐ。休む。 | SPACING
            de | Row Now | Row now | Jetzt rudern | Jetzt rudern | CASE
            ja | Row | Row. | 漕ぐ | 漕ぐ。 | PUNCTUATION
            hi | Row | Row. | चलाओ | चलाओ। | PUNCTUATION
            fr | Row ! | Row | Rame ! | Rame | PUNCTUATION
            de | Save | Save... | Sichern | Sichern... | PUNCTUATION
            de | <b>Row.</b> | <b>Row:</b> | <b>Los.</b> | <b>Los:</b> | PUNCTUATION
            de | &Save | Save | Si&chern | Sichern | ACCELERATORS
            de | Save | Sav&e | Sichern | Sich&ern | ACCELERATORS
            ja | &Save... | S&ave... | 保存(&S)... | 保存(&A)... | ACCELERATORS
            de | Row out. Cast a net. Wait. | Row out. Wait. | Rudere. Wirf aus. Warte. | Rudere. Warte. | REMOVAL
            de | Row out.¶¶Cast a net. Wait. | Row out. | Rudere.¶¶Wirf aus und warte. | Rudere. | REMOVAL
            """)
    void isWhole(String language, String before, String after, String old, String patched, EditClass kind) {
        Patch patch = patch(language, before, after, old);
        assertThat(patch.forms()).containsExactly(patched.replace('¶', '\n'));
        assertThat(patch.whole()).isTrue();
        assertThat(patch.classes()).containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '§', textBlock = """
            de | Light 5 beacons | Douse 6 beacons | Entzünde 5 Feuer | Entzünde 6 Feuer
            de | Light 5 beacons | Light 6 beacons | Entzünde fünf Feuer | Entzünde fünf Feuer
            de | 5 of 5 | 5 of 6 | 5 von 5 | 5 von 5
            de | Deals 1.5 | Deals 15 | Macht eineinhalb | Macht eineinhalb
            pl | 4 oars | 5 oars | 4 wiosła | 5 wiosła
            de | +5 speed | -5 speed | +5 Tempo | +5 Tempo
            de | 5 speed | 5% speed | 5 Tempo | 5 Tempo
            de | Row to {0} now | Row to now | Nach {0} rudern | Nach rudern
            de | Row now | Row to {0} now | Jetzt rudern | Jetzt rudern
            de | {0} owns {1} | {1} belongs to {0} | {0} besitzt {1} | {0} besitzt {1}
            de | Mend an oar | Mend an <b>oar</b> | Flicke ein Ruder | Flicke ein Ruder
            de | <b>Row</b> now | <b>Row now</b> | <b>Rudere</b> jetzt | <b>Rudere</b> jetzt
            de | <b>Row</b> or <b>rest</b> | <i>Row</i> or <u>rest</u> | <b>a</b>, <b>b</b> | <b>a</b>, <b>b</b>
            de | Bay A4 is open | Bay B5 is open | Bucht A4 ist offen | Bucht A4 ist offen
            ja | Needs light | Needs <b>light</b> | 光源が必要 | 光源が必要
            de | You row. | You row? | Du ruderst. | Du ruderst.
            de | Row out. Cast a net. | Row out. | Rudere und wirf aus. | Rudere und wirf aus.
            de | Row out. Cast a net. | Cast a net. Row. | Rudere. Wirf aus. | Rudere. Wirf aus.
            de | Row to the bay. | Row to the cove | Rudere zur Bucht. | Rudere zur Bucht
            de | Row out. | Row out. Cast a net | Rudere hinaus. | Rudere hinaus.
            de | Row. Cast a net | Row. | Rudere und wirf aus | Rudere und wirf aus
            de | Oars:¶ -2 | Oars:¶-2 | Ruder:¶   -2 | Ruder:¶   -2
            de | See ``tides`` | See :ref:`the tables <tides>` | Siehe ``tides`` | Siehe ``tides``
            de | See ``tides`` | See `it <https://a.org>`_ | Siehe ``tides`` | Siehe ``tides``
            de | Quit | &Quit | Beenden | Beenden
            de | Set max_len | Set maxlen | Setze max_len | Setze max_len
            """)
    void leavesWhatIsNotSure(String language, String before, String after, String old, String patched) {
        Patch patch = patch(language, before, after, old);
        assertThat(patch.forms()).containsExactly(patched.replace('¶', '\n'));
        assertThat(patch.whole()).isFalse();
    }

    @Test
    void eachPluralFormFollowsItsOwnSource() {
        Patch patch = new Patcher("pl", Terms.NONE)
                .patch(
                        message("One oar", "%d oars"),
                        message("One oar.", "<b>%d</b> oars"),
                        List.of("a", "%d b", "%d c"),
                        Syntax.ANY);
        assertThat(patch.forms()).containsExactly("a.", "<b>%d</b> b", "<b>%d</b> c");
        assertThat(patch.whole()).isTrue();
    }

    /** A translation that repeats its source shows what a patch claims: if whole, it must make the new source. */
    @Test
    void aWholePatchOfTheSourceItselfIsTheNewSource() {
        List<String> pieces = List.of(
                "row",
                "net",
                "5",
                "6",
                "1.5",
                "{0}",
                "{1}",
                "%s",
                "<b>row</b>",
                "<i>{0}</i>",
                "<b>",
                "</b>",
                "<br>",
                "``x``",
                ".",
                ":",
                "¶",
                "-");
        var random = new Random(1);
        int whole = 0;
        var wrong = new ArrayList<String>();
        for (int i = 0; i < 20_000; i++) {
            List<String> words = random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.toList());
            String before = String.join(" ", words);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(words.size());
                if (random.nextBoolean()) {
                    words.add(at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
                } else {
                    words.set(at, random.nextBoolean() ? "" : pieces.get(random.nextInt(pieces.size())));
                }
            }
            String after = String.join(" ", words);
            assertThat(patch("en", before, before, before).forms()).containsExactly(before.replace('¶', '\n'));
            Patch patch = patch("en", before, after, before);
            if (patch.whole()) {
                whole++;
                String patched = patch.forms().get(0).replace('\n', '¶');
                if (!patched.replace(" ", "").equals(after.replace(" ", ""))) {
                    wrong.add(before + " | " + after + " | " + patched);
                }
            }
        }
        wrong.sort(Comparator.comparingInt(String::length));
        assertThat(wrong.stream().limit(20)).as("%d are wrong", wrong.size()).isEmpty();
        assertThat(whole).isGreaterThan(4_000);
    }

    private static Patch patch(String language, String before, String after, String old) {
        return new Patcher(language, TERMS)
                .patch(message(before, null), message(after, null), List.of(old.replace('¶', '\n')), Syntax.ANY);
    }

    private static Message message(String source, String plural) {
        return new Message(null, source.replace('¶', '\n'), plural, List.of(), List.of(), List.of(), false);
    }
}
