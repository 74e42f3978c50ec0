package porekey.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import porekey.formats.po.Po;
import porekey.history.Action;
import porekey.history.state.Prefer;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.rekey.Job;
import porekey.rekey.Result;
import porekey.rekey.Sheet;
import porekey.rekey.decision.Choice;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.Progress;

/** One small run with every kind of outcome, for the reports to speak of. */
final class Runs {
    static final String DROP = Po.HEADER
            + entry("O1", "Menu", "Hoist the sail", "Setze das Segel")
            + entry("O2", "Quest", "Catch 3 herring by the pier", "Fange 3 Heringe am Steg")
            + entry("O3", "Sum", "=1+1 <script>{0}</script>", "=2\u0001 _x0041_ <script></script>")
            + entry("O4", "Gone", "Whistle for wind", "Pfeife nach Wind");

    private Runs() {}

    static String template(String keys) {
        return Po.header("", "UTF-8")
                + entry(keys + 1, "Menu", "Hoist the sail", "")
                + entry(keys + 2, "Quest", "Catch 4 herring by the pier", "")
                + entry(keys + 3, "Sum", "=1+1 <script>{0}</script>", "")
                + entry(keys + 5, "Map", "Unfold your chart", "");
    }

    static String entry(String key, String place, String source, String translation) {
        return Po.entry(key, source, translation).replace("/Game/" + key, "/Game/" + place);
    }

    static Job job(String template, String... drops) {
        List<InputFile> files = Arrays.stream(drops)
                .map(drop -> InputFile.of("de/Game.po", drop.getBytes(UTF_8)))
                .toList();
        return Job.of(InputFile.of("Game.pot", template.getBytes(UTF_8)), files)
                .with(new JobOptions(Prefer.NEITHER, JobOptions.Source.AUTO, true, false));
    }

    static Result run(String template, String... drops) {
        return job(template, drops).run(Progress.SILENT);
    }

    static Result decided(Result result, int item, Action action) {
        Choice choice = Choice.of(item, action, result.candidates(item).get(0).id());
        return Sheet.decided(result, 1, choice);
    }

    static byte[] bytes(AtomicFiles.Writing writing) throws IOException {
        var out = new ByteArrayOutputStream();
        writing.to(out);
        return out.toByteArray();
    }

    static Map<String, String> unzip(byte[] bytes) throws IOException {
        var files = new LinkedHashMap<String, String>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
