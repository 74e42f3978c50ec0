package porekey.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import porekey.intake.InputFile;
import porekey.rekey.Result;
import porekey.rekey.Sheet;

class TranslationMemoryTest {
    @Test
    void holdsOnlyFinishedTexts() throws IOException {
        Result result = Sheet.run(
                Sheet.template("a | <b>Sail</b>\nb | Net\nc | Catch 4 herring by the pier"),
                Sheet.drop(
                        "de",
                        "a | <b>Sail</b> | <b>Segel</b>\n?b | Net | Netz\nc | Catch 3 herring by the pier | Fange 3"),
                Sheet.drop("fr", "a | <b>Sail</b> | <b>Voile</b>"));
        String tmx = new String(
                Runs.bytes(out -> TranslationMemory.write(result, SourceLanguage.of(result, null), out)), UTF_8);
        assertThat(tmx).contains("srclang=\"en\"").endsWith("""
                  <body>
                    <tu>
                      <prop type="x-key">a</prop>
                      <tuv xml:lang="en"><seg>&lt;b>Sail&lt;/b></seg></tuv>
                      <tuv xml:lang="de"><seg>&lt;b>Segel&lt;/b></seg></tuv>
                      <tuv xml:lang="fr"><seg>&lt;b>Voile&lt;/b></seg></tuv>
                    </tu>
                  </body>
                </tmx>
                """);
    }

    @Test
    void theSourceLanguageIsOnlyThatOfANativeTemplate() {
        InputFile drop = Sheet.drop("de", "a | 帆 | Segel");
        assertThat(SourceLanguage.of(Sheet.run(Sheet.drop("ja", "a | 帆 | 帆"), drop), null))
                .isEqualTo("ja");
        assertThat(SourceLanguage.of(Sheet.run(Sheet.drop("fr", "a | 帆 | Voile"), drop), null))
                .isEqualTo("en");
        assertThat(SourceLanguage.of(Sheet.run(Sheet.drop("fr", "a | 帆 | Voile"), drop), "zh_hans"))
                .isEqualTo("zh-Hans");
    }
}
