package porekey.formats.po;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.formats.po.Po.HEADER;

import java.util.List;
import org.junit.jupiter.api.Test;
import porekey.match.place.References;

/** What one engine or another needs of a file, or allows in it. */
class EngineHabitsTest {
    private static final String KODI = "msgctxt \"#30001\"\nmsgid \"Play\"\nmsgstr \"%s\"\n";
    private static final String KLEI = "msgctxt \"STRINGS.NAMES.AXE\"\nmsgid \"Axe\"\nmsgstr \"\"\n";

    @Test
    void flagsMayFollowAnEqualsSign() {
        Entry entry = Po.read("#======\n#= Menus =\n#= fuzzy, c-format\nmsgid \"a\"\nmsgstr \"b\"\n")
                .entries()
                .get(0);
        assertThat(entry.translation().fuzzy()).isTrue();
        assertThat(entry.message().flags()).containsExactly("c-format");
        assertThat(entry.translation().comments()).containsExactly("======", "= Menus =");
    }

    @Test
    void aFileNameWithSpacesStandsBetweenIsolates() {
        Entry entry = Po.read("#: a.c:1 \u2068old maps/the keep.cfg\u2069:7 b.c\nmsgid \"a\"\nmsgstr \"\"\n")
                .entries()
                .get(0);
        assertThat(References.locations(entry.message().references()))
                .containsExactly("a.c:1", "old maps/the keep.cfg:7", "b.c");
    }

    @Test
    void domainLinesStayAndDamageNothing() {
        String text = "domain \"game\"\n\n" + HEADER
                + "msgid \"a\"\nmsgstr \"b\"\ndomain \"help\"\n\nmsgid \"c\"\nmsgstr \"d\"\n";
        Catalog catalog = Po.read(text);
        assertThat(Po.texts(catalog)).containsExactly("a=b", "c=d");
        assertThat(catalog.warnings()).isEmpty();
        assertThat(Po.rewrite(catalog)).isEqualTo(text);
    }

    @Test
    void onlyKodiMayEscapeAnApostrophe() {
        Catalog kodi = Po.read(KODI.formatted("C\\'est parti\\?"));
        assertThat(Po.texts(kodi)).containsExactly("Play=C'est parti?");
        assertThat(Po.rewrite(kodi)).isEqualTo(KODI.formatted("C'est parti?"));
        assertThat(Po.texts(Po.read("msgid \"a\"\nmsgstr \"l\\'a\"\n"))).containsExactly("!a=l'a");
    }

    @Test
    void kodisBomNeverStandsBeforeTheHeadersMsgid() {
        Catalog template = Po.read("\ufeff# Kodi\n" + HEADER + KODI.formatted(""));
        Header bare = Po.read(HEADER + KODI.formatted("")).header();
        assertThat(Po.write(template, bare, Entry::translation)).startsWith("msgid");
        assertThat(Po.rewrite(template)).startsWith("\ufeff# Kodi");
    }

    @Test
    void kleisOutputSaysThatItHasKeys() {
        Header drop = Po.read(HEADER + KLEI).header();
        for (String field : List.of("POT Version: 2.0", "X-Generator: Poedit 3.0")) {
            Catalog template = Po.read("msgid \"\"\nmsgstr \"" + field + "\\n\"\n\n" + KLEI);
            assertThat(Po.write(template, drop, Entry::translation)).contains("POT Version: 2.0", "Language: de");
        }
    }
}
