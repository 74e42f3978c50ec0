package porekey.api;

import java.io.File;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Describes the form that {@link porekey.run.submit.Submission} reads. Only the OpenAPI document uses it. */
record NewRun(
        @Schema(description = "The fresh export. Needed, unless `useStored` finds one. Give it once for each catalog.")
        File template,

        @Schema(description = "A porekey.yml, whose patterns the files' names fit. The project keeps it.")
        File layout,

        @Schema(
                description =
                        "Starts a language or states it: `fr` or `JP=ja`, and with one unnamed template `JP/Game.po=ja`.",
                examples = "[\"fr\"]")
        List<String> language,

        @Schema(description = "With `useStored`: the catalogs whose templates are not in this upload are gone.")
        boolean wholeBuild,

        @Schema(description = "A .po or a ZIP. A .po's file name, which may have folders, is its output's path.")
        List<File> drop,

        @Schema(
                description =
                        "An output that someone changed, named by its path. Only texts that their strings never had count. Needs `useStored`.")
        List<File> editedOutput,

        @Schema(
                description =
                        "An output as it is now, named by its path. It is its own drop if no other is for it. Needs `layout`, and no `useStored`.")
        List<File> currentOutput,

        @Schema(
                description = "A loose drop's path with the folders that it lay in, which helps to find its output.",
                examples = "[\"late/de/Game.po\"]")
        List<String> foundAt,

        @Schema(description = "Add the project's stored template and drops to these.", examples = "true")
        boolean useStored,

        @Schema(description = "These drops take the place of those stored for their paths.")
        boolean replace,

        @Schema(description = "Several drops of this upload may have one path.")
        boolean merge,

        @Schema(description = "Merge, and let the later drop settle a disagreement.")
        boolean laterWins,

        @Schema(
                description = "Who wins where a template in the drop's language has another translation.",
                enumeration = {"drop", "template"})
        String prefer,

        @Schema(
                description = "Which field of a native-culture template is the source.",
                enumeration = {"msgid", "msgstr"})
        String source,

        @Schema(description = "For drops that would be refused without it.", examples = "windows-1252")
        String encoding,

        @Schema(description = "A CSV of known old and new keys.")
        File keyMap,

        @Schema(description = "The old export's native file, for catalogs whose msgids are keys.")
        File oldTemplate,

        @Schema(description = "A rule set for this run alone.")
        File rules,

        @Schema(
                description = "The default of this run's exports.",
                enumeration = {"omit", "fuzzy", "patched"})
        String pending,

        @Schema(description = "By default, this run's exports leave out obsolete entries.")
        boolean noObsolete,

        @Schema(description = "Changes nothing: `needsAttention` always tells what `--strict` would.")
        boolean strict) {}
