package porekey.pack;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import porekey.formats.po.Po;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.intake.PluralHeader;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.Studio;
import porekey.rekey.output.FileResult;

/** A small Polish project in which nothing but one string is translated, and whose texts are awkward to carry. */
final class Harbour {
    /** For the units of a pack of all that it lacks, in order. */
    static final List<String> TEXTS = List.of(
            "Otwórz",
            "Otwarte",
            " <b>{Name}</b> & \"ty\"  ",
            "Raz\r\ndwa\t",
            "=007",
            "%d wiosło",
            "%d wiosła",
            "%d wioseł",
            "_x0041_ 😀");

    static final List<List<String>> FORMS = List.of(
            List.of("Żagiel"),
            TEXTS.subList(0, 1),
            TEXTS.subList(1, 2),
            TEXTS.subList(2, 3),
            TEXTS.subList(3, 4),
            TEXTS.subList(4, 5),
            TEXTS.subList(5, 8),
            TEXTS.subList(8, 9));

    private static final String ENTRIES = """
            msgctxt "@0"
            msgid "Sail"
            msgstr ""

            #. A verb. Max 12 characters
            #: ui/door.c:1
            msgctxt "@1"
            msgid "Open"
            msgstr ""

            #: ui/shop.c:1
            msgctxt "@2"
            msgid "Open"
            msgstr ""

            msgctxt "@3"
            msgid " <b>{Name}</b> & \\"you\\"  "
            msgstr ""

            msgctxt "@4"
            msgid "One\\r\\ntwo\\t"
            msgstr ""

            msgctxt "@5"
            msgid "=007"
            msgstr ""

            #, c-format
            msgctxt "@6"
            msgid "%d oar"
            msgid_plural "%d oars"
            msgstr[0] ""
            msgstr[1] ""

            msgctxt "@7"
            msgid "Ring \\a the bell"
            msgstr ""
            """;

    private Harbour() {}

    static InputFile template(String keys) {
        return Sheet.file("Game.pot", Po.header("", "UTF-8") + ENTRIES.replace("@", keys));
    }

    /** The two that say "Open" have each other's key. */
    static InputFile templateWithSwappedKeys(String keys) {
        return Sheet.file(
                "Game.pot",
                Po.header("", "UTF-8")
                        + ENTRIES.replace("@1", keys + "2")
                                .replace("@2", keys + "1")
                                .replace("@", "new"));
    }

    static Studio studio() {
        return new Studio()
                .upload(
                        template("old"),
                        Sheet.file(
                                "pl/Game.po",
                                Sheet.po("pl", "old0 | Sail | Żagiel")
                                        .replaceFirst("nplurals=[^\\\\]*", PluralHeader.rule("pl"))),
                        Sheet.file("de/Game.po", Sheet.po("de", "old0 | Sail | Segel\nold5 | =007 | =Bond")));
    }

    static PackPart pack(Result result, PackFormat format) {
        return new PackMaker(
                        result, new PackOrder("harbour", 1, format, List.of("pl"), "de", null), PackMaker.Records.NONE)
                .parts()
                .get(0);
    }

    static byte[] bytes(PackPart part) throws IOException {
        var bytes = new ByteArrayOutputStream();
        part.write(bytes);
        return bytes.toByteArray();
    }

    static Studio deliver(Studio studio, Path file) {
        try (var intake = new Intake(Limits.DEFAULT)) {
            intake.add(file, "from the vendor/fr/" + file.getFileName());
            return studio.upload(null, intake.files().toArray(InputFile[]::new));
        }
    }

    static List<List<String>> finished(Result result) {
        FileResult polish = result.file("pl/Game.po").orElseThrow();
        return IntStream.range(0, result.size())
                .mapToObj(polish::cell)
                .map(cell -> cell.finished() ? cell.forms() : List.<String>of())
                .toList();
    }
}
