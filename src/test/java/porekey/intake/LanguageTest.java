package porekey.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Po;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            pt_BR,       Game.po,                           pt-BR,   false
            de_DE.UTF-8, de/Game.po,                        de-DE,   false
            sr@latin,    sr-Latn/Game.po,                   sr-Latn, false
            German,      Game.po,                           de,      false
            iw,          he/Game.po,                        he,      false
            '',          Game/zh-Hans/Game.po,              zh-Hans, false
            '',          pt_BR.po,                          pt-BR,   false
            '',          Game_es-419.po,                    es-419,  false
            '',          resource.language.he_il/strings.po, he-IL,  false
            '',          schinese/my_game.po,               zh-Hans, false
            '',          de/how_to.po,                      de,      false
            LANGUAGE,    fr/LC_MESSAGES/ui.po,              fr,      false
            '',          new/KR/Game.po,                    ,        false
            ko,          KR/Game.po,                        ko,      false
            pt-BR,       BR/Game.po,                        pt-BR,   false
            en-001,      EN-UK/Game.po,                     en-001,  false
            zh-CN,       zh-Hans/Game.po,                   zh-CN,   false
            nb,          no/Game.po,                        nb,      false
            de,          en_to_de/Game.po,                  de,      false
            de,          fr/Game.po,                        de,      true
            en,          French/Game.po,                    en,      true
            pt-BR,       pt_PT/Game.po,                     pt-BR,   true
            zh-TW,       zh-Hans/Game.po,                   zh-TW,   true
            """)
    void comesFromTheHeaderElseThePath(String field, String path, String tag, boolean warns) {
        Language language = Language.of(
                Po.read(Po.header(field, "UTF-8") + Po.entry("A", "a", "b")).header(), path, path);
        assertThat(language.tag()).isEqualTo(tag);
        assertThat(language.warnings()).hasSize(warns ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "de, de-DE, true",
        "zh-CN, zh-Hans, true",
        "no, nb, true",
        "pt-BR, pt-PT, false",
        "pt, pt-BR, false",
        "pt, pt-PT, false",
        "zh-TW, zh, false",
        "en, en-GB, false",
        ",, false"
    })
    void sameness(String one, String other, boolean same) {
        assertThat(new Language(one, List.of()).sameAs(new Language(other, List.of())))
                .isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({
        "de, fr, true",
        "fr-CA, ca, true",
        "zh-Hans, zh-Hant, true",
        "zh-CN, zh-TW, true",
        "pt-BR, pt-PT, true",
        "pt, pt-PT, false",
        "zh-CN, zh-Hans, false",
        "es-419, es-MX, false",
        "no, nb, false",
        "de, , false"
    })
    void whichCannotShareAFile(String one, String other, boolean excludes) {
        var first = new Language(one, List.of());
        var second = new Language(other, List.of());
        assertThat(List.of(first.excludes(second), second.excludes(first))).containsOnly(excludes);
    }
}
