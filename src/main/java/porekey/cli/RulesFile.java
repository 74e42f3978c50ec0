package porekey.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Limits;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;

/** The {@code --rules} option. */
final class RulesFile {
    private RulesFile() {}

    static RuleSet read(@Nullable Path file, Limits limits) {
        return file == null
                ? RuleSet.DEFAULT
                : RuleSetJson.read(file.toString(), InputFile.of(file).bytes(limits));
    }
}
