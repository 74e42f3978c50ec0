package porekey.run.submit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import porekey.formats.po.Refusal;
import porekey.intake.Language;
import porekey.rekey.StoredOutputs;
import porekey.rekey.input.Drop;
import porekey.run.RunFile;

/** Loose drops that share a name and that their headers tell apart, as a Game.po from each of several translators. */
final class NamesakeDrops {
    private final Set<String> names;

    /** @param read is asked only for drops that share a name */
    NamesakeDrops(List<RunFile> loose, Function<RunFile, Drop> read) {
        Map<String, List<RunFile>> byName = loose.stream()
                .filter(drop -> !drop.file().path().contains("/"))
                .collect(Collectors.groupingBy(drop -> drop.file().path()));
        byName.values().removeIf(drops -> drops.size() < 2 || !differInLanguage(drops, read));
        names = byName.keySet();
    }

    boolean has(String path) {
        return names.contains(path);
    }

    /** The stored output that it joins, or else a new one in a folder named for its language. */
    static String pathFor(Drop drop, StoredOutputs stored) {
        String path = stored.pathFor(drop, drop.path());
        boolean joins = stored.at(path)
                .filter(output -> drop.language().sameAs(Language.stated(output.language())))
                .isPresent();
        return joins ? path : drop.language().tag() + "/" + drop.path();
    }

    private static boolean differInLanguage(List<RunFile> drops, Function<RunFile, Drop> read) {
        var seen = new ArrayList<Language>();
        for (RunFile drop : drops) {
            Language language;
            try {
                language = read.apply(drop).language();
            } catch (Refusal unreadable) {
                // It is refused for that when its turn comes.
                continue;
            }
            if (language.tag() == null || seen.stream().anyMatch(language::sameAs)) {
                return false;
            }
            seen.add(language);
        }
        return true;
    }
}
