package porekey.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.layout.PlacedFile;
import porekey.layout.Placer;
import porekey.layout.StatedLanguage;
import porekey.rekey.input.TemplateInputs;

/** The files that a call of {@code rekey} names, and where its outputs go. */
sealed interface CallFiles {
    record Placed(TemplateInputs templates, List<PlacedFile> drops, List<Intake.Refused> refused) {}

    void addDrops(Intake intake);

    /** {@code read} parses a drop. */
    Placed placed(Intake intake, boolean merge, Function<InputFile, Catalog> read);

    /** The files of {@code --base}, for drops with these paths. */
    List<PlacedFile> base(Path base, List<String> paths, Intake intake, Function<InputFile, Catalog> read);

    Path output();

    Path place(String path) throws IOException;

    /** Ask before anything is written. */
    List<Warning> doubts();

    record OneTemplate(
            Path template,
            @Nullable Path oldTemplate,
            List<Path> drops,
            List<String> languages,
            Destination destination)
            implements CallFiles {
        @Override
        public void addDrops(Intake intake) {
            new DropPaths(drops, destination).addTo(intake);
        }

        @Override
        public Placed placed(Intake intake, boolean merge, Function<InputFile, Catalog> read) {
            List<InputFile> found = intake.files();
            List<PlacedFile> placed = StatedLanguage.applied(languages, found);
            if (destination.oneFile() && placed.size() > found.size() && !found.isEmpty()) {
                throw new Refusal(
                        "output-is-a-file",
                        destination.output().toString(),
                        0,
                        "it is the output of " + found.get(0).path()
                                + " alone, but --language names another. Give a folder.");
            }
            return new Placed(
                    TemplateInputs.of(InputFile.of(template), oldTemplate == null ? null : InputFile.of(oldTemplate)),
                    placed,
                    intake.refused());
        }

        /** A loose file is the base of the only output, whatever its name. */
        @Override
        public List<PlacedFile> base(Path base, List<String> paths, Intake intake, Function<InputFile, Catalog> read) {
            intake.addAs(
                    base,
                    DropPaths.isLoose(base) && paths.size() == 1 ? paths.get(0) : String.valueOf(base.getFileName()));
            return StatedLanguage.applied(languages, intake.files());
        }

        @Override
        public Path output() {
            return destination.output();
        }

        @Override
        public Path place(String path) {
            return destination.place(path);
        }

        @Override
        public List<Warning> doubts() {
            return destination.doubts();
        }
    }

    record ManyCatalogs(GameFolder game) implements CallFiles {
        @Override
        public void addDrops(Intake intake) {
            game.addDrops(intake, false);
        }

        @Override
        public Placed placed(Intake intake, boolean merge, Function<InputFile, Catalog> read) {
            var placer = new Placer(game.layout(), List.of(), Map.of());
            var templates =
                    new TemplateInputs(placer.templates(game.templates()), placer.oldTemplates(game.oldTemplates()));
            placer.refuseUnopened(intake.refused());
            List<InputFile> current = game.mayBeDeliveredInPart() ? game.currentOutputs() : List.of();
            return new Placed(templates, placer.drops(intake.files(), current, merge, read), placer.refused());
        }

        @Override
        public List<PlacedFile> base(Path base, List<String> paths, Intake intake, Function<InputFile, Catalog> read) {
            var earlier = new ManyCatalogs(game.withDrop(base));
            earlier.addDrops(intake);
            Placed placed = earlier.placed(intake, false, read);
            if (!placed.refused().isEmpty()) {
                throw new Refusal(placed.refused().get(0).problem());
            }
            return placed.drops();
        }

        @Override
        public Path output() {
            return game.outputRoot();
        }

        @Override
        public Path place(String path) throws IOException {
            return game.place(path);
        }

        @Override
        public List<Warning> doubts() {
            return List.of();
        }
    }
}
