package porekey.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import porekey.intake.InputFile;
import porekey.rekey.Job;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

/**
 * Rekeys a few entries for nobody, on the core that idles while the arguments are parsed. A small job is mostly the
 * loading and linking of its code, and finds that done.
 */
public final class Rehearsal {
    private static final String CATALOG = """
            #: gate.cpp:1
            msgctxt "KEY.a"
            msgid "Open the SOME gate"
            msgstr "TEXT"

            #: gate.cpp:2
            msgctxt "KEY.b"
            msgid "Open"
            msgstr "TEXT"

            #: menu.cpp:3
            msgctxt "KEY.c"
            msgid "Open"
            msgstr "TEXT"

            #: menu.cpp:4
            msgctxt "KEY.d"
            msgid "Close"
            msgstr "TEXT"
            """;
    private static final String ORPHAN = "\nmsgid \"Quit\"\nmsgstr \"text\"\n";

    private Rehearsal() {}

    public static void start() {
        var thread = new Thread(Rehearsal::run, "rehearsal");
        thread.setDaemon(true);
        // Whatever goes wrong here, such as a lack of memory, the real job reports for itself.
        thread.setUncaughtExceptionHandler((unused, failure) -> {});
        thread.start();
    }

    static FileResult run() {
        Job job = Job.of(file("new", "", ""), List.of(file("old", "text", ORPHAN)));
        FileResult output = job.run(Progress.SILENT).files().get(0);
        try {
            output.write(OutputOptions.DEFAULT, OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return output;
    }

    private static InputFile file(String name, String translation, String tail) {
        String text = CATALOG.replace("KEY", name).replace("SOME", name).replace("TEXT", translation) + tail;
        return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
