package porekey.rekey.upgrade.released;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.match.Link;
import porekey.match.Unit;
import porekey.rekey.input.Drop;
import porekey.rekey.portable.EntryFinder;
import porekey.rekey.portable.EntryIdentity;

/** Finds the texts of one drop beyond what its links name. */
final class OldDrop {
    /**
     * Old entries of which any may be the one.
     *
     * @param representative one with text, and a fuzzy one first
     */
    record Pool(@Nullable OldText representative, boolean agree, boolean someEmpty) {}

    private final Drop drop;
    private final EntryFinder finder;
    // Obsolete entries by their own source, and by the one that they were held back for.
    private final Map<String, OldText> heldBack = new HashMap<>();
    // Damaged entries whose source is lost, by their key and by their locations.
    private final Map<List<String>, OldText> sourceless = new HashMap<>();
    private final Map<String, Pool> twinPools = new HashMap<>();

    OldDrop(Drop drop) {
        this.drop = drop;
        finder = new EntryFinder(drop.export().units(), drop.export().twins());
        texts().forEach(this::index);
    }

    Stream<OldText> texts() {
        return IntStream.range(0, drop.export().size()).mapToObj(this::text);
    }

    OldText text(int position) {
        return new OldText(
                drop,
                position,
                drop.export().unit(position),
                drop.translations().get(position));
    }

    Optional<OldText> find(EntryIdentity entry) {
        return finder.find(entry).stream().mapToObj(this::text).findFirst();
    }

    int twinCount(Unit entry) {
        return drop.export().twins().count(entry.text());
    }

    boolean hasKeyAndSourceOf(Unit entry) {
        return finder.hasKeyAndSourceOf(entry);
    }

    /** An entry that lost its source is no twin to the matcher, so another may have looked unique. */
    @Nullable
    OldText sourceless(Unit entry, Link link) {
        OldText byKey = sourceless.get(List.of(entry.key()));
        boolean placed = link.verdict() == Link.Verdict.LINKED
                && text(link.candidates().get(0).old()).entry().locations().equals(entry.locations());
        return byKey != null || placed || link.verdict() == Link.Verdict.NONE
                ? byKey
                : sourceless.get(entry.locations());
    }

    @Nullable
    OldText heldBackFor(Unit entry) {
        return heldBack.get(entry.source());
    }

    /** Obsolete twins count only where there is no live one. */
    Pool twins(Unit entry) {
        return twinPools.computeIfAbsent(entry.text(), source -> {
            List<OldText> all = Arrays.stream(drop.export().twins().of(source))
                    .mapToObj(this::text)
                    .toList();
            List<OldText> live =
                    all.stream().filter(twin -> !twin.entry().obsolete()).toList();
            return pool(live.isEmpty() ? all : live);
        });
    }

    static Pool pool(List<OldText> members) {
        List<OldText> filled = members.stream().filter(OldText::worthALook).toList();
        OldText representative = Stream.concat(
                        filled.stream().filter(each -> each.translation().fuzzy()), filled.stream())
                .findFirst()
                .orElse(null);
        boolean agree = filled.stream().allMatch(each -> !each.damaged() && each.sameText(filled.get(0)));
        return new Pool(representative, agree, filled.size() < members.size());
    }

    private void index(OldText text) {
        Unit entry = text.entry();
        Translation.Previous named = text.translation().previous();
        if (text.damaged() && entry.source().isEmpty()) {
            sourceless.putIfAbsent(List.of(entry.key()), text);
            if (!entry.locations().isEmpty()) {
                sourceless.putIfAbsent(entry.locations(), text);
            }
        } else if (entry.obsolete() && text.translation().hasText()) {
            heldBack.putIfAbsent(entry.source(), text);
            if (named != null && named.id() != null) {
                heldBack.putIfAbsent(Unit.normalize(named.id()), text);
            }
        }
    }
}
