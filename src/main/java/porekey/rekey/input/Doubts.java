package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.intake.InputFile;
import porekey.match.Link;
import porekey.match.Matching;
import porekey.match.Unit;
import porekey.po.Warning;
import porekey.rekey.Job;
import porekey.rekey.Quote;

/** Warnings about files that are sound, but probably not the ones that were meant. */
public final class Doubts {
    private static final int HARDLY_ANYTHING_PERCENT = 10;

    private Doubts() {}

    public static List<Warning> aboutSideFiles(
            Job job, Template template, List<Drop> drops, Map<String, String> keyMap) {
        var warnings = new ArrayList<Warning>();
        InputFile old = job.oldTemplate();
        if (old != null
                && !template.keysAsIds()
                && drops.stream().noneMatch(drop -> drop.export().usesOldTemplate())) {
            warnings.add(new Warning(
                    "old-template-unused", old.name(), 0, "not used: these catalogs have their sources as msgid."));
        }
        if (old == null && template.idsLookLikeKeys()) {
            warnings.add(new Warning(
                    "ids-look-like-keys",
                    template.catalog().name(),
                    0,
                    "its msgids look like keys. If they are, a source that changed under its key goes unnoticed:"
                            + " give the old export's native file with --old-template."));
        }
        InputFile map = job.keyMap();
        if (map != null) {
            Set<String> oldKeys = keys(drops.stream().map(Drop::export).distinct());
            Set<String> newKeys = keys(Stream.of(template.export()));
            List<Map.Entry<String, String>> idle = keyMap.entrySet().stream()
                    .filter(pair -> !newKeys.contains(pair.getKey()) || !oldKeys.contains(pair.getValue()))
                    .toList();
            if (keyMap.isEmpty()) {
                warnings.add(new Warning("key-map-unused", map.name(), 0, "it has no row with two keys."));
            } else if (!idle.isEmpty()) {
                warnings.add(new Warning(
                        "key-map-unused",
                        map.name(),
                        0,
                        idle.size() + " of its " + keyMap.size()
                                + " rows name a key that no drop or template has, such as "
                                + Quote.of(idle.get(0).getValue()) + " to "
                                + Quote.of(idle.get(0).getKey())
                                + ". A key is the msgctxt, and the old one comes first."));
            }
        }
        return warnings;
    }

    /** Measured against the smaller side, so that a partial drop or a trimmed template raises no doubt. */
    public static Optional<Warning> aboutMatching(Drop drop, Matching matching, String templateName) {
        long same = matching.links().stream()
                .filter(link -> link.verdict() != Link.Verdict.NONE && link.verdict() != Link.Verdict.EDITED)
                .count();
        long edited = matching.links().stream()
                .filter(link -> link.verdict() == Link.Verdict.EDITED)
                .count();
        int smaller = Math.min(matching.links().size(), drop.export().size());
        if (same * 100 >= (long) smaller * HARDLY_ANYTHING_PERCENT || edited * 2 > smaller) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "hardly-anything-matches",
                drop.name(),
                0,
                "hardly anything matches: " + same + " of the "
                        + matching.links().size() + " sources in " + templateName
                        + " are in this drop. Is it another catalog? If its msgids are keys, use --old-template."));
    }

    private static Set<String> keys(Stream<Export> exports) {
        return exports.flatMap(export -> export.units().stream()).map(Unit::key).collect(Collectors.toSet());
    }
}
