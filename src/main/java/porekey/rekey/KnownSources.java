package porekey.rekey;

import java.util.HashSet;
import java.util.Optional;
import java.util.stream.IntStream;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.StringVersion;
import porekey.history.record.Comparer;
import porekey.match.Link;
import porekey.match.Unit;
import porekey.rekey.input.Drop;
import porekey.rekey.input.Template;

/** Tells whether a drop belongs to a catalog at all. */
final class KnownSources {
    private static final int HARDLY_ANYTHING_PERCENT = 10;

    private KnownSources() {}

    static boolean mostOf(Export drop, History history) {
        return inHistory(drop, history) * 2 > drop.size();
    }

    /** Measured against the smaller side, so that a partial drop or a trimmed template raises no doubt. */
    static Optional<Warning> hardlyAny(Drop drop, Template template, History history, Comparer comparer) {
        Export fresh = template.export();
        Export old = drop.export();
        long enough = (Math.min(fresh.size(), old.size()) * (long) HARDLY_ANYTHING_PERCENT + 99) / 100;
        long same = IntStream.range(0, fresh.size())
                .filter(item -> old.twins().count(fresh.unit(item).text()) > 0 || hasItsMsgstr(old, template, item))
                .limit(enough)
                .count();
        if (same >= enough || inHistory(old, history) >= enough) {
            return Optional.empty();
        }
        long edited = comparer.compare(old, fresh).links().stream()
                .filter(link -> link.verdict() == Link.Verdict.EDITED)
                .count();
        if (edited * 2 > Math.min(fresh.size(), old.size())) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "hardly-anything-matches",
                drop.name(),
                0,
                "hardly anything matches: " + same + " of the " + fresh.size() + " sources in "
                        + template.name()
                        + " are in this drop. Is it another catalog? If its msgids are keys, use --old-template."));
    }

    /** The source of a native culture's entry may be its msgstr. */
    private static boolean hasItsMsgstr(Export drop, Template template, int item) {
        Translation own = template.live().get(item).translation();
        return own.hasText() && drop.twins().count(Unit.normalize(own.forms().get(0))) > 0;
    }

    private static int inHistory(Export drop, History history) {
        var sources = new HashSet<String>();
        int known = 0;
        for (StringVersion version : history.versions()) {
            String text = history.firstEntry(version.id()).unit().text();
            int twins = drop.twins().count(text);
            known += twins > 0 && sources.add(text) ? twins : 0;
        }
        return known;
    }
}
