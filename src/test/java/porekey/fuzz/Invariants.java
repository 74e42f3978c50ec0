package porekey.fuzz;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import porekey.formats.ForeignEntry;
import porekey.formats.ForeignFile;
import porekey.formats.po.Entry;
import porekey.formats.po.Po;
import porekey.formats.po.Translation;
import porekey.intake.LanguageTags;

/** What the fuzzers ask of a result, beyond that nothing is thrown. */
final class Invariants {
    private Invariants() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    /** The .po that is made of an XLIFF file or a sheet has each entry, and a finished text only as it came. */
    static void convertsFaithfully(ForeignFile file) {
        var languages = file.entries().stream().collect(Collectors.groupingBy(ForeignEntry::language));
        for (List<ForeignEntry> given : languages.values()) {
            // Texts that msgcat merged are read as one entry each.
            if (given.stream()
                    .anyMatch(entry ->
                            String.join("", entry.translation().forms()).contains("#-#-#-#-#"))) {
                continue;
            }
            List<Entry> read = Po.read(file.toPo(given)).entries();
            require(read.size() == given.size(), given.size() + " entries became " + read.size());
            for (int i = 0; i < read.size(); i++) {
                Translation text = read.get(i).translation();
                if (text.finished()) {
                    require(
                            read.get(i)
                                    .message()
                                    .id()
                                    .equals(given.get(i).message().id()),
                            "a source changed");
                    require(given.get(i).translation().finished(), "a text became finished");
                    require(text.forms().equals(given.get(i).translation().forms()), "a text changed");
                }
            }
        }
    }

    static String languageTag(String written) {
        return Objects.requireNonNullElse(LanguageTags.parse(written), "");
    }
}
