package porekey.run.submit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;

/**
 * What an upload says of the game, beside its drops.
 *
 * @param currentOutputs the outputs as the sender has them, of which those without a drop are their own drops
 * @param layout a porekey.yml, whose patterns the files' names fit
 * @param languages each as {@code fr}, {@code JP=ja} or {@code JP/Game.po=ja}
 * @param whole whether the stored templates of other catalogs are gone from the game
 */
public record SubmittedBuild(
        List<InputFile> templates,
        List<InputFile> oldTemplates,
        List<InputFile> currentOutputs,
        @Nullable InputFile layout,
        List<String> languages,
        boolean whole) {

    static SubmittedBuild read(RunForm form, boolean useStored) {
        List<InputFile> templates = form.outputs("template");
        return new SubmittedBuild(
                templates,
                form.outputs("oldTemplate"),
                form.outputs("currentOutput"),
                form.file("layout"),
                form.texts("language"),
                (form.flag("wholeBuild") || !useStored) && !templates.isEmpty());
    }
}
