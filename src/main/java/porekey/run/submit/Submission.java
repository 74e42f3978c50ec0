package porekey.run.submit;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Charsets;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.problem.Rejection;
import porekey.rekey.input.JobOptions;
import porekey.rekey.output.OutputOptions;
import porekey.request.QueryWords;
import porekey.run.RunOptions;

/**
 * What someone asks to have run. Nothing in it has been read yet.
 *
 * @param sentFiles drops that may be archives
 * @param drops drops that are known to be single catalogs
 * @param editedOutputs outputs that someone changed, of which only the new texts count
 * @param foundAt the paths of loose drops with the folders that they lay in
 * @param chosenPaths what a lead typed into the upload page
 * @param rules in place of the project's
 * @param replace whether the drops take the place of those stored for their paths
 */
public record Submission(
        SubmittedBuild build,
        List<SentFile> sentFiles,
        List<InputFile> drops,
        List<InputFile> editedOutputs,
        List<String> foundAt,
        ChosenPaths chosenPaths,

        @Nullable InputFile keyMap,
        @Nullable RuleSet rules,
        @Nullable Charset encoding,
        RunOptions options,
        boolean replace) {

    /** An uploaded file, under the name that the client gave it. */
    public record SentFile(Path file, String name) {}

    public static Submission of(InputFile layout, List<InputFile> templates, List<InputFile> drops) {
        var build = new SubmittedBuild(templates, List.of(), List.of(), layout, List.of(), true);
        return withoutForm(build, drops, RunOptions.DEFAULT);
    }

    /** The stored files, with one more language or a stated one. */
    static Submission ofLanguage(String stated) {
        var build = new SubmittedBuild(List.of(), List.of(), List.of(), null, List.of(stated), false);
        return withoutForm(build, List.of(), new RunOptions(JobOptions.DEFAULT, OutputOptions.DEFAULT, true));
    }

    private static Submission withoutForm(SubmittedBuild build, List<InputFile> drops, RunOptions options) {
        return new Submission(
                build, List.of(), drops, List.of(), List.of(), ChosenPaths.NONE, null, null, null, options, false);
    }

    /** From the API's form. */
    public static Submission read(@Nullable MultipartFormDataInput input) {
        return read(new RunForm(input), ChosenPaths.NONE);
    }

    /** From the upload page's, which has one field more. */
    public static Submission readWithPaths(@Nullable MultipartFormDataInput input) {
        var form = new RunForm(input);
        return read(form, ChosenPaths.read(form.texts("path")));
    }

    private static Submission read(RunForm form, ChosenPaths chosenPaths) {
        boolean laterWins = form.flag("laterWins");
        var matching = new JobOptions(
                QueryWords.choice("prefer", form.text("prefer"), JobOptions.DEFAULT.prefer()),
                QueryWords.choice("source", form.text("source"), JobOptions.DEFAULT.source()),
                form.flag("merge") || laterWins,
                laterWins);
        var output = new OutputOptions(
                QueryWords.choice("pending", form.text("pending"), OutputOptions.DEFAULT.pending()),
                !form.flag("noObsolete"));
        // The command line's --strict only sets an exit code. Here the run's needsAttention tells the same.
        form.flag("strict");
        InputFile rules = form.file("rules");
        var submission = new Submission(
                SubmittedBuild.read(form, form.flag("useStored")),
                form.sentFiles("drop"),
                List.of(),
                form.outputs("editedOutput"),
                form.texts("foundAt"),
                chosenPaths,
                form.file("keyMap"),
                rules == null ? null : RuleSetJson.read(rules.name(), rules.bytes(Limits.fromEnvironment())),
                charset(form.text("encoding")),
                new RunOptions(matching, output, form.flag("useStored")),
                form.flag("replace"));
        form.rejectUnreadFields();
        if (!submission.editedOutputs().isEmpty() && !submission.options().useStored()) {
            throw Rejection.invalid("editedOutput changes a stored output, so it needs useStored.");
        }
        SubmittedBuild build = submission.build();
        if (!build.currentOutputs().isEmpty()
                && (build.layout() == null || submission.options().useStored())) {
            throw Rejection.invalid("currentOutput needs a layout, and is only for a run without useStored.");
        }
        return submission;
    }

    /** From a form that has one output and nothing else. */
    public static InputFile readOutput(@Nullable MultipartFormDataInput input) {
        List<InputFile> outputs = readOutputs(input);
        if (outputs.size() != 1) {
            throw Rejection.invalid("Send one file as output, as in curl -F 'output=@Game.po;filename=de/Game.po'.");
        }
        return outputs.get(0);
    }

    /** From a form that has outputs and nothing else. */
    public static List<InputFile> readOutputs(@Nullable MultipartFormDataInput input) {
        var form = new RunForm(input);
        List<InputFile> outputs = form.outputs("output");
        form.rejectUnreadFields();
        return outputs;
    }

    /** The drop's own path, unless the sender told more. */
    String foundAt(String path) {
        return foundAt.stream()
                .filter(whole -> whole.endsWith("/" + path))
                .findFirst()
                .orElse(path);
    }

    private static @Nullable Charset charset(@Nullable String name) {
        Charset charset = name == null ? null : Charsets.named(name);
        if (name != null && charset == null) {
            throw Rejection.invalid("encoding names no known encoding. Try windows-1252 or Shift_JIS.");
        }
        return charset;
    }
}
