package porekey.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import porekey.Commands;
import porekey.pack.PackFormat;
import porekey.pack.Translators;
import porekey.rekey.Sheet;

class OfflinePackTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void onePackSpansCatalogsThatShareAKey(PackFormat format) throws IOException {
        write("po/doors.pot", Sheet.po("", "a | Handle\nk | Open"));
        write("po/shops.pot", Sheet.po("", "b | Price\nk | Open"));
        write("old/doors/de.po", Sheet.po("de", "a | Handle | Klinke"));
        write("old/shops/de.po", Sheet.po("de", "b | Price | Preis"));
        rekey(
                "--template",
                at("po/{catalog}.pot"),
                "--output",
                at("out/{catalog}/{language}.po"),
                "--vendor-pack",
                at("game.zip"),
                "--pack-format",
                format.label(),
                at("old/{catalog}/{language}.po"));

        String name;
        try (var zip = new ZipFile(folder.resolve("game.zip").toFile())) {
            ZipEntry first = zip.entries().nextElement();
            assertThat(first.getName()).startsWith("game-pack-de.");
            name = first.getName().replace("game-pack-de", "shops fr");
            Files.write(
                    folder.resolve(name),
                    Translators.fill(format, zip.getInputStream(first).readAllBytes(), List.of("Öffnen", "Geöffnet")));
        }
        write("po/doors.pot", Sheet.po("", "A | Handle\nK | Open"));
        write("po/shops.pot", Sheet.po("", "B | Price\nK | Open"));
        rekey(
                "--template",
                at("po/{catalog}.pot"),
                "--output",
                at("out/{catalog}/{language}.po"),
                "--merge",
                "--strict",
                at("out/{catalog}/{language}.po"),
                at(name));

        assertThat(folder.resolve("out/doors/de.po"))
                .content(UTF_8)
                .contains("Klinke", "Öffnen")
                .doesNotContain("Geöffnet", "#~");
        assertThat(folder.resolve("out/shops/de.po"))
                .content(UTF_8)
                .contains("Preis", "Geöffnet")
                .doesNotContain("Öffnen", "#~");
    }

    @Test
    void aSheetKeepsTheTranslatorsHeaderAndFillsEachLanguage() throws IOException {
        write("Game.pot", Sheet.po("", "a | Sail\nb | Net"));
        write(
                "in/de/Game.po",
                Sheet.po("de", "a | Sail | Segel").replace("\"Language:", "\"Last-Translator: Team\\n\"\n\"Language:"));
        write("Game.csv", "Key;English;German;French\nb;Net;Netz;Filet\n");
        rekey(
                "--template",
                at("Game.pot"),
                "--output",
                at("out"),
                "--merge",
                "--tmx",
                at("game.tmx"),
                at("in"),
                at("Game.csv"));

        assertThat(folder.resolve("out/de/Game.po")).content().contains("Last-Translator: Team", "Segel", "Netz");
        assertThat(folder.resolve("out/fr/Game.po"))
                .content()
                .contains("Language: fr", "Filet")
                .doesNotContain("Porekey");
        assertThat(folder.resolve("game.tmx")).content().contains("<seg>Filet</seg>");
    }

    @ParameterizedTest
    @EnumSource
    void aPackHasSourcesWhereMsgidsAreKeys(PackFormat format) throws IOException {
        String keyed = "msgid \"\"\nmsgstr \"X-Crowdin-SourceKey: msgstr\\n\"\n\n";
        write(
                "en.po",
                keyed + "msgid \"a\"\nmsgstr \"Sail\"\n\nmsgctxt \"ui\"\nmsgid \"b\"\nmsgstr \"One\\r\\ntwo\"\n");
        write("de.po", keyed + "msgid \"a\"\nmsgstr \"Segel\"\n");
        rekey(
                "--template",
                at("en.po"),
                "--old-template",
                at("en.po"),
                "--output",
                at("out/"),
                "--vendor-pack",
                at("game.zip"),
                "--pack-format",
                format.label(),
                at("de.po"));
        String name;
        try (var zip = new ZipFile(folder.resolve("game.zip").toFile())) {
            ZipEntry first = zip.entries().nextElement();
            name = first.getName();

            Files.write(
                    folder.resolve(name),
                    Translators.fill(format, zip.getInputStream(first).readAllBytes(), List.of("Eins\nzwei")));
        }
        rekey(
                "--template",
                at("en.po"),
                "--old-template",
                at("en.po"),
                "--output",
                at("out/"),
                "--merge",
                at("out"),
                at(name));

        assertThat(folder.resolve("out/de.po"))
                .content()
                .contains("Segel", "Eins\\r\\nzwei")
                .doesNotContain("#~");
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private String at(String path) {
        return folder + "/" + path;
    }

    private static void rekey(String... arguments) {
        var said = new StringWriter();
        int code = Commands.run(
                new PrintWriter(said),
                new PrintWriter(said),
                Stream.concat(Stream.of("rekey"), Stream.of(arguments)).toArray(String[]::new));
        assertThat(code).as(said.toString()).isZero();
    }
}
