package porekey.rekey;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Po;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.DecisionRecorder;
import porekey.rekey.input.Progress;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OutputOptions;

/**
 * Catalogs in a short notation, one entry a line: {@code key | source | translation | location | comment}. A key may
 * start with {@code ~} for an obsolete entry or {@code ?} for a fuzzy one; an empty key means no msgctxt.
 */
public final class Sheet {
    private Sheet() {}

    public static String po(String language, String rows) {
        return Po.header(language, "UTF-8")
                + rows.lines().filter(row -> !row.isBlank()).map(Sheet::entry).collect(Collectors.joining());
    }

    public static InputFile file(String path, String text) {
        return InputFile.of(path, text.getBytes(UTF_8));
    }

    /** Its path is its language's. */
    public static InputFile drop(String language, String rows) {
        return file(language + ".po", po(language, rows));
    }

    public static InputFile template(String rows) {
        return file("template.pot", po("", rows));
    }

    public static Job job(String drop, String template) {
        return Job.of(template(template), List.of(drop("de", drop)));
    }

    public static Result rekey(String drop, String template) {
        return job(drop, template).run(Progress.SILENT);
    }

    public static Result run(InputFile template, InputFile... drops) {
        return Job.of(template, List.of(drops)).run(Progress.SILENT);
    }

    /** Each entry of the first output as {@code outcome text}, or as its reason while it is pending. */
    public static List<String> cells(Result result) {
        return cells(result, result.files().get(0).path());
    }

    public static List<String> cells(Result result, String path) {
        FileResult file = result.file(path).orElseThrow();
        return IntStream.range(0, result.size())
                .mapToObj(file::cell)
                .map(cell -> ((cell.pending()
                                        ? cell.reason().label()
                                        : cell.retranslate()
                                                ? "retranslate"
                                                : cell.outcome().label())
                                + (cell.fuzzy() ? " fuzzy " : " ")
                                + String.join("|", cell.forms()))
                        .strip())
                .toList();
    }

    public static String output(Result result) {
        return output(result, OutputOptions.DEFAULT);
    }

    public static String output(Result result, OutputOptions options) {
        var out = new ByteArrayOutputStream();
        try {
            result.catalogFiles().get(0).write(options, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    public static List<String> warningCodes(Result result) {
        return Stream.concat(
                        result.warnings().stream(), result.files().stream().flatMap(file -> file.warnings().stream()))
                .map(Warning::code)
                .toList();
    }

    /** Rows that are the same on both sides, with keys that are not. */
    public static String anchors(String keyPrefix, String name, int count, boolean translated) {
        return IntStream.range(0, count)
                .mapToObj(i -> keyPrefix + name + i + " | " + name + " line number " + i + " | "
                        + (translated ? name + i : "") + "\n")
                .collect(Collectors.joining());
    }

    private static String entry(String row) {
        String[] cells = Arrays.stream((row + "| | | | ").split("\\|"))
                .map(String::strip)
                .toArray(String[]::new);
        String mark = cells[0].startsWith("~") ? "#~ " : "";
        String key = cells[0].replaceFirst("^[~?]", "");
        return (cells[4].isEmpty() ? "" : "#. " + cells[4] + "\n")
                + (cells[3].isEmpty() ? "" : "#: " + cells[3] + "\n")
                + (cells[0].startsWith("?") ? "#, fuzzy\n" : "")
                + (key.isEmpty() ? "" : mark + "msgctxt \"" + key + "\"\n")
                + mark + "msgid \"" + cells[1] + "\"\n" + mark + "msgstr \"" + cells[2] + "\"\n\n";
    }

    /** The result once these choices are decided as one batch. */
    public static Result decided(Result result, long batch, Choice... choices) {
        return result.under(result.decisionLog()
                .with(record(result, batch, Instant.EPOCH, choices).stream()
                        .flatMap(each -> each.events().stream())
                        .toList()));
    }

    public static Result undone(Result result, long batch) {
        return result.under(
                result.decisionLog().without(Map.of(batch, result.history().lastUpload())));
    }

    static List<DecisionRecorder.Recorded> record(Result result, long batch, Instant at, Choice... choices) {
        return result.decide(
                List.of(choices), new DecisionRecorder.Occasion(batch, "lead", at, at, Limits.DEFAULT.stringBytes()));
    }
}
