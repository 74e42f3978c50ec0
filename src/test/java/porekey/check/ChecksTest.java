package porekey.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;

class ChecksTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            UNREAL ~ Hi {Name} ~ Hallo {name} ~ lacks {Name} and has {name}, which the source lacks
            UNREAL ~ {0} of {1} ~ {0} von ~ lacks {1}
            UNREAL ~ Hi {Name} ~ Hallo `{Name} ~ lacks {Name}
            UNREAL ~ Hi {Name} ~ Hallo {Name}} ~ has a brace without its partner
            UNREAL ~ Hi ~ Hallo {0} ~ has {0}
            UNREAL ~ {N} {N}|plural(one=oar,other=oars) ~ {N} {N}|plural(one=Ruder) ~ lacks the category 'other'
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(eins=a,other=b) ~ has the category 'eins'
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|pluriel(one=a,other=b) ~ is no modifier
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N} |plural(one=a,other=b) ~ does not directly follow
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural (one=a,other=b) ~ must be written |plural(
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one=a,other=b ~ is never closed
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one=a, b,other=c) ~ needs quotes
            UNREAL ~ {N}|plural(one=an {X},other={X}s) ~ {N}|plural(one=a,other=b) ~ lacks {X}
            UNREAL ~ {Sex}|gender(he,she) ~ {Sex}|gender(er) ~ needs two or three
            UNREAL ~ {Sex}|gender(he,she) ~ {Genus}|gender(er,sie) ~ has {Genus}
            UNREAL ~ <Warn>Fire</> ~ <Warn>Feuer ~ lacks a closing </>
            UNREAL ~ <Warn>Fire</> ~ <Warnung>Feuer</> ~ lacks <Warn> and has <Warnung>
            UNREAL ~ Press <img id="jump"/> ~ Drücke <img id="Sprung"/> ~ lacks <img id="jump"/>
            GETTEXT ~ <b>Fire</b> ~ Feuer ~ lacks <b>
            GETTEXT ~ <b>Fire</b> ~ <b>Feuer<b> ~ lacks a closing </b>
            GETTEXT ~ <b>Fire</b> ~ </b>Feuer<b> ~ closes nothing
            GETTEXT ~ <color=red>Fire</color> ~ Feuer</color> ~ lacks <color>
            KODI ~ [B]Fire[/B] ~ [B]Feuer ~ lacks a closing [/B]
            GETTEXT ~ %s has %d oars ~ %s hat Ruder ~ lacks %d
            GETTEXT ~ %s has %d oars ~ %d Ruder hat %s ~ in another order
            GETTEXT ~ %d oars ~ %s Ruder ~ lacks %d and has %s
            GETTEXT ~ %I64d oars ~ %d Ruder ~ lacks %I64d
            GETTEXT ~ Hi {{.Name}} ~ Hallo {{.Nom}} ~ lacks {{.Name}}
            GETTEXT ~ Open %s ~ Öffne % s ~ lacks %s
            GETTEXT ~ Open ~ Öffne %s ~ has %s
            GETTEXT ~ Hi %(name)s ~ Hallo %(Name)s ~ lacks %(name)s
            GETTEXT ~ {} of {} ~ {} von ~ lacks {}
            GETTEXT ~ {size:.1f} m ~ {Größe:.1f} m ~ lacks {size:.1f}
            GETTEXT ~ %1 of %2 ~ %1 von %1 ~ lacks %2
            GETTEXT ~ {n, plural, one {# oar} other {# oars}} for {who} ~ {n, plural, other {# Ruder}} ~ lacks {who}
            GETTEXT ~ {n, plural, one {# oar} other {# oars}} ~ {n, plural, one {# Ruder} other {# Ruder} ~ is no ICU message: Bad plural
            LIBREOFFICE ~ Delete $1? ~ Löschen? ~ lacks $1
            LIBREOFFICE ~ Table %TABLE_NAME ~ Tabelle ~ lacks %TABLE_NAME
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(other=Ruder) ~ lacks the category 'one'
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one=,other=b) ~ has an empty wording
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one="a"x,other=b) ~ after a closing quote
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one=a,other=b (c)) ~ brackets needs quotes
            UNREAL ~ {N}|plural(one=oar,other=oars) ~ {N}|plural(one=a,other=b, ) ~ without a category
            UNREAL ~ {G}|gender(a,b){N} ~ {G}|gender("{N}|plural(other=a)",b){N} ~ lacks the category 'one'
            UNREAL ~ Found{G}|gender(a,b) ~ Fand{G}|gender("",a) ~ has an empty wording
            GETTEXT ~ {n, plural, other {# oars}} ~ {n, plural, one {# Ruder}} ~ Missing 'other'
            GETTEXT ~ {n, plural, other {# oars}} ~ {n, plural, other {Ruder}} ~ lacks {n}
            GETTEXT ~ {n, plural, other {# oars}} ~ {n, plural, eins {#} other {#}} ~ has the branch 'eins'
            GETTEXT ~ {g, select, male {He} other {They}} ~ {g, select, Mann {Er} other {Sie}} ~ has the branch 'Mann'
            GETTEXT ~ {n, plural, other {#}} for {x} ~ {n, plural, other {#}} l'{x} ~ lacks {x}
            GETTEXT ~ Read <0>this</0> ~ Lies <0>das ~ lacks a closing </0>
            GETTEXT ~ Press <0/> ~ Drücke ~ lacks <0/>
            GETTEXT ~ Saved %site ~ %seite gesichert ~ lacks %site
            GETTEXT ~ Saved %title ~ %titel gesichert ~ lacks %title
            GETTEXT ~ Saved @count oars ~ @anzahl Ruder gesichert ~ lacks @count
            GETTEXT ~ <a href=":url">Help</a> ~ <a href=":link">Hilfe</a> ~ lacks :url
            GETTEXT ~ female^Seer ~ female^Seherin ~ starts with female^
            GETTEXT ~ Ferry ~ FÃ¤hre ~ read in another encoding
            GETTEXT ~ Ferry ~ ÐŸÐ°Ñ€Ð¾Ð¼ ~ read in another encoding
            GETTEXT ~ Ferry ~ F\ufffdhre ~ was lost
            GETTEXT ~ Ferry ~ Ïàðîì ~ another script
            GETTEXT ~ Ferry boat ~ ????? ???? ~ question marks
            """)
    void finds(Dialect dialect, String source, String text, String words) {
        assertThat(run(dialect, source, text)).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '§', textBlock = """
            GETTEXT ~ 100% sure ~ zu 100 % sicher
            GETTEXT ~ 100% sure ~ 100%ig sicher
            GETTEXT ~ 50% off ~ %50 indirim
            UNREAL ~ {0}% done ~ {0}%-os
            GETTEXT ~ %d%% done ~ zu %i %% fertig
            GETTEXT ~ %s has %d oars ~ %2$d Ruder hat %1$s
            GETTEXT ~ %d oars of %.1f m, %lu g ~ %Id, %I.1f, %Ilu
            GETTEXT ~ One {...} more ~ Noch {…} eins
            GETTEXT ~ %1 of %2 ~ %2: %1
            GETTEXT ~ %1s left ~ noch %1 Sekunden
            GETTEXT ~ every %gs ~ alle %g s
            GETTEXT ~ %e %b %Y ~ %Y年%m月%d日
            GETTEXT ~ See https://example.org/a%20dock ~ Siehe https://example.org/ein%20steg
            GETTEXT ~ Costs $5 ~ Kostet 5 $
            GETTEXT ~ <none> ~ <keine>
            GETTEXT ~ a < b > c ~ a<b
            GETTEXT ~ <a href="en" title="Help">Help</a><br> ~ <A href="de" title="Hilfe">Hilfe</A>
            LIBREOFFICE ~ Choose Add in %PRODUCTNAME ~ Wähle <emph>Neu</emph>
            GETTEXT ~ {n, plural, one {oar} other {oars}} ~ {n, plural, one {wiosło} few {wiosła} other {wioseł}}
            UNREAL ~ {N} {N}|plural(one=oar,other=oars) ~ 櫂{N}本
            UNREAL ~ {N} oars ~ {N} {N}|plural(one=wiosło,few="wiosła, (te)",other=wioseł,)
            UNREAL ~ Welcome ~ {Player}|gender(Bienvenido,Bienvenida)
            UNREAL ~ {Sex}|gender(He,She) rows ~ 漕ぐ
            UNREAL ~ {Name} rows ~ {Name}|hpp(은,는) {Name}
            UNREAL ~ A `{brace`} ~ Eine `{Klammer`}
            UNREAL ~ <Lie> I was <Key>here</> ~ <Lüge> Ich war <Key>hier</>
            UNREAL ~ {G}|gender(a,b) ~ {G}|gender("{G}|hpp(\\"a, b\\",c)", b )
            GETTEXT ~ {n, plural, one {{a} failed} other {{b} failed}} ~ {n, plural, other {{b} 실패}}
            GETTEXT ~ {n} oars ~ {n, plural, =0 {keine} other {# Ruder}}
            GETTEXT ~ {g, select, other {Hi}} ~ {g, select, female {Liebe} other {Lieber}}
            GETTEXT ~ %site was saved on %date. ~ Am %date wurde %site gesichert.
            GETTEXT ~ %ddays, %dpx ~ %d Tage, %d Pixel
            GETTEXT ~ Write to name@example.org ~ Schreib an name@beispiel.de
            GETTEXT ~ female^Seer ~ Seherin
            GETTEXT ~ area^2 ~ Fläche^2
            GETTEXT ~ Tomorrow… ~ AMANHÃ…
            GETTEXT ~ Untranslatable ~ Óþýðanlegt
            GETTEXT ~ Baaaa ~ Määääääh
            GETTEXT ~ ??? ~ ????
            """)
    void isSilentOn(Dialect dialect, String source, String text) {
        assertThat(run(dialect, source, text)).isEmpty();
    }

    @Test
    void lineBreaksAtTheEnds() {
        assertThat(run(Dialect.GETTEXT, "\na", "b\r\n"))
                .containsExactly(
                        "does not start with a line break, as the source does",
                        "ends with a line break, and the source does not");
        assertThat(run(Dialect.GETTEXT, "\r\na\r\n", "\nb\n")).isEmpty();
    }

    @Test
    void pluralForms() {
        assertThat(plural("ein Ruder für %s", "%2$d Ruder für %1$s")).isEmpty();
        assertThat(plural("%s: %d Ruder")).containsExactly("has 1 plural form, but the language has 2");
        assertThat(plural("%s: %d Ruder", "")).containsExactly("plural form 1 is empty");
        assertThat(plural("%s: ein Ruder", "%s: Ruder"))
                .containsExactly("plural form 0 lacks %d", "plural form 1 lacks %d");
        assertThat(plural("Ruder", "%s: %d Ruder")).containsExactly("plural form 0 lacks %s");
    }

    private static List<String> run(Dialect dialect, String source, String text) {
        return messages(checks(dialect).run(message(source, null), List.of(text)));
    }

    private static List<String> plural(String... forms) {
        return messages(checks(Dialect.GETTEXT).run(message("%s has %d oar", "%s has %d oars"), List.of(forms)));
    }

    private static Checks checks(Dialect dialect) {
        return new Checks(
                dialect, Header.NONE.with("Plural-Forms", "nplurals=2; plural=n!=1"), "de", CheckRules.DEFAULT);
    }

    private static Message message(String source, String plural) {
        return new Message(null, source, plural, List.of(), List.of(), List.of(), false);
    }

    private static List<String> messages(List<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }
}
