package porekey.run.submit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.formats.po.Refusal;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.intake.OutputPaths;
import porekey.intake.Sha256;
import porekey.problem.Rejection;

/** The paths that a lead typed for some drops of an upload, by the {@link #id} that its {@link UploadPlan} gave each. */
public record ChosenPaths(Map<String, String> byId) {
    public static final ChosenPaths NONE = new ChosenPaths(Map.of());

    /** Each as {@code ID=PATH}. */
    static ChosenPaths read(List<String> fields) {
        var paths = new TreeMap<String, String>();
        for (String field : fields) {
            int sign = field.indexOf('=');
            if (sign < 0) {
                throw Rejection.invalid("path needs a file's id and its path, as ID=de/Game.po.");
            }
            paths.put(field.substring(0, sign), field.substring(sign + 1));
        }
        return new ChosenPaths(paths);
    }

    /** By its bytes too, since two languages' files often have one name. */
    static String id(InputFile drop) {
        return new Sha256()
                .add(drop.name())
                .add(drop.path())
                .add(Fingerprint.of(drop).sha256())
                .hex();
    }

    /** Throws a {@link Refusal} if no output can have the path that was typed for it. */
    InputFile applyTo(InputFile drop) {
        String typed = typedFor(drop);
        if (typed == null) {
            return drop;
        } else if (!typed.toLowerCase(Locale.ROOT).endsWith(".po")) {
            throw new Refusal(
                    "bad-path", drop.name(), 0, "its path must end in .po, and " + Quote.of(typed) + " does not.");
        }
        return drop.at(OutputPaths.inside(typed, drop.name()));
    }

    /** Such a path is meant as it is, and joins no other. */
    boolean has(String path) {
        return byId.containsValue(path);
    }

    @Nullable
    String typedFor(InputFile drop) {
        try {
            return byId.isEmpty() ? null : byId.get(id(drop));
        } catch (Refusal unreadable) {
            // It is refused for that when it is read, and holds up no other file.
            return null;
        }
    }
}
