package porekey.cli.remote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.cli.Destination;
import porekey.cli.DropPaths;
import porekey.cli.GameFolder;
import porekey.cli.GameOptions;
import porekey.cli.KeptFiles;
import porekey.cli.Messages;
import porekey.formats.po.Charsets;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.history.state.Prefer;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.layout.LayoutFile;
import porekey.rekey.input.JobOptions;

/** What push uploads. Folders and ZIPs are opened here, so that each drop has the path that rekey would give it. */
final class PushedFiles {

    private final List<InputFile> sent = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--template", paramLabel = "FILE", description = "The fresh export.")
    @Nullable
    Path template;

    @Option(names = "--use-stored", description = "Add the template and the drops that the project keeps.")
    boolean useStored;

    @Option(names = "--replace", description = "These drops take the place of those kept for their paths.")
    boolean replace;

    @Option(names = "--merge", description = "Merge drops with one path into one output.")
    boolean merge;

    @Option(names = "--later-wins", description = "Merge, and let the later drop settle a disagreement.")
    boolean laterWins;

    @Option(names = "--prefer", paramLabel = "drop|template", description = "As for rekey.")
    @Nullable
    Prefer prefer;

    @Option(names = "--source", paramLabel = "msgid|msgstr", description = "As for rekey.")
    JobOptions.@Nullable Source source;

    @Option(names = "--encoding", paramLabel = "NAME", description = "As for rekey.")
    @Nullable
    String encoding;

    @Option(names = "--key-map", paramLabel = "FILE", description = "As for rekey.")
    @Nullable
    Path keyMap;

    @Option(names = "--old-template", paramLabel = "FILE", description = "As for rekey.")
    @Nullable
    Path oldTemplate;

    @Option(names = "--language", paramLabel = "[FOLDER=]CODE", description = "As for rekey.")
    List<String> languages = new ArrayList<>();

    @Parameters(paramLabel = "DROP", description = "A .po, a folder or a ZIP; earlier ones first.")
    @Nullable
    List<Path> drops;

    Optional<GameFolder> game(GameOptions options, @Nullable Path output) {
        return options.game(template, oldTemplate, output, drops == null ? List.of() : drops, languages);
    }

    /** Gives the drops that were refused here, and so are not in the form. */
    List<Warning> fill(UploadForm form, OutputPlaces output) throws IOException {
        List<Path> given = drops == null ? List.of() : drops;
        GameFolder game = output.game();
        boolean complete = game != null ? !game.templates().isEmpty() : template != null && !given.isEmpty();
        if (!useStored && !complete) {
            throw new ParameterException(spec.commandLine(), "give --template and at least one DROP, or --use-stored.");
        }
        form.field("useStored", useStored);
        form.field("replace", replace);
        form.field("merge", merge);
        form.field("laterWins", laterWins);
        form.field("prefer", prefer);
        form.field("source", source);
        form.field("encoding", encoding);
        add(form, "keyMap", keyMap);
        if (game == null) {
            addOneTemplate(form, given);
        } else {
            addCatalogs(form, game);
        }
        try (var intake = new Intake(Limits.fromEnvironment())) {
            intake.decodeWith(encoding == null ? null : Charsets.named(encoding));
            if (game == null) {
                new DropPaths(given, new Destination(output.folder(), false)).addTo(intake);
            } else {
                game.addDrops(intake, useStored);
            }
            List<Warning> refused = addDrops(form, intake);
            // The service never hears of a drop that is refused here, so to it the delivery lacks that part.
            if (game != null && !useStored && (game.mayBeDeliveredInPart() || !refused.isEmpty())) {
                for (InputFile current : game.currentOutputs()) {
                    form.file("currentOutput", current);
                }
            }
            return refused;
        }
    }

    private void addOneTemplate(UploadForm form, List<Path> given) throws IOException {
        add(form, "template", template);
        add(form, "oldTemplate", oldTemplate);
        languages.forEach(language -> form.field("language", language));
        given.stream()
                .filter(drop -> useStored && DropPaths.isLoose(drop))
                .forEach(drop -> form.field("foundAt", DropPaths.withItsFolders(drop)));
    }

    private static void addCatalogs(UploadForm form, GameFolder game) throws IOException {
        form.file(
                "layout",
                InputFile.of(LayoutFile.NAME, LayoutFile.write(game.layout()).getBytes(StandardCharsets.UTF_8)));
        form.field("wholeBuild", game.isWhole());
        for (InputFile template : game.templates()) {
            form.file("template", template);
        }
        for (InputFile old : game.oldTemplates()) {
            form.file("oldTemplate", old);
        }
    }

    private List<Warning> addDrops(UploadForm form, Intake intake) throws IOException {
        var messages = new Messages(spec.commandLine().getErr());
        messages.warn(intake.skipped());
        var refused = new ArrayList<Warning>();
        intake.refused().forEach(drop -> refused.add(drop.problem()));
        int added = 0;
        for (InputFile drop : intake.files()) {
            try {
                form.file("drop", drop);
                added++;
                sent.add(drop);
            } catch (Refusal unreadable) {
                refused.add(unreadable.problem());
            }
        }
        if (added == 0 && !refused.isEmpty()) {
            Warning last = refused.remove(refused.size() - 1);
            refused.forEach(drop -> messages.error(drop.describe()));
            throw new Refusal(last);
        }
        return refused;
    }

    /** The files on this disk that the service or a message may mean by a drop's name. */
    Stream<Path> filesNamed(String name) {
        return Stream.concat(
                        Stream.of(name),
                        sent.stream().filter(drop -> drop.path().equals(name)).map(InputFile::name))
                .flatMap(KeptFiles::named);
    }

    boolean sent(InputFile file) {
        Path place = Path.of(file.name()).toAbsolutePath().normalize();
        return sent.stream()
                .flatMap(drop -> KeptFiles.named(drop.name()))
                .anyMatch(drop -> drop.toAbsolutePath().normalize().equals(place));
    }

    private static void add(UploadForm form, String field, @Nullable Path file) throws IOException {
        if (file != null) {
            form.file(field, InputFile.of(file));
        }
    }
}
