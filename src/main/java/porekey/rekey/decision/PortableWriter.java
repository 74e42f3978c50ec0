package porekey.rekey.decision;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.history.DeliveredText;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.Reach;
import porekey.history.Reason;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;
import porekey.rekey.portable.PortableReader;

/** Describes a decision so that a call without the project's history can apply it. */
record PortableWriter(EntryFinders finders, KnownEntry entry, EntryIdentity identity, List<ItemCandidate> candidates) {

    PortableDecision write(
            Choice choice,
            DecisionRecorder.Occasion occasion,
            Reach reach,
            List<FileResult> files,
            @Nullable ItemCandidate picked,
            List<ItemCandidate> lookalikes) {
        var seen = new HashMap<String, PortableDecision.Seen>();
        var translations = new HashMap<>(choice.translations());
        for (FileResult file : files) {
            OfferedText offer = picked == null ? null : picked.offer(file.path());
            seen.put(file.path(), seen(file, choice.item(), offer));
            if (offer != null && offer.drop() == null && choice.action() == Action.ACCEPT) {
                // It is a person's text, which no drop has.
                translations.putIfAbsent(file.path(), file.target().reshaped(choice.item(), offer));
            }
        }
        boolean fromADrop = picked != null && !picked.id().equals(ItemCandidate.TEMPLATE);
        List<EntryIdentity> passedOver = candidates.stream()
                .filter(other -> picked != null
                        && fromADrop
                        && other.known().version() != picked.known().version())
                .filter(other -> !other.id().equals(ItemCandidate.TEMPLATE)
                        && !lookalikes.contains(other)
                        && other.entry().sameSource(entry.unit()))
                .map(this::identify)
                .distinct()
                .toList();
        return new PortableDecision(
                occasion.batch(),
                occasion.actor(),
                occasion.at(),
                occasion.asOf(),
                choice.action(),
                reach,
                identity,
                picked != null && fromADrop ? identify(picked) : null,
                passedOver,
                lookalikes.stream().map(this::identify).toList(),
                seen,
                translations);
    }

    /** As a drop has it, since that is where it will be looked for. */
    private EntryIdentity identify(ItemCandidate candidate) {
        KnownEntry known = candidate.offers().values().stream()
                .filter(offer -> offer.file() != null)
                .map(OfferedText::known)
                .findFirst()
                .orElse(candidate.known());
        return finders.identify(known);
    }

    private PortableDecision.Seen seen(FileResult file, int item, @Nullable OfferedText picked) {
        Reason reason = file.cell(item).reason();
        var chosen = new LinkedHashSet<String>();
        if (picked != null) {
            chosen.add(PortableDecision.textDigest(picked.translation()));
            OwnTexts.of(file.target(), file.states(), picked.version())
                    .forEach(offer -> chosen.add(PortableDecision.textDigest(offer.translation())));
        }
        // An offline call may be given any of the drops, so every text that one had counts as seen.
        var texts = new LinkedHashSet<String>();
        PortableReader.textsOf(file, item)
                .forEach(offer -> texts.add(PortableDecision.textDigest(offer.translation())));
        for (DeliveredText text = file.states().scope().output().latest(file.version(item));
                text != null;
                text = text.earlier()) {
            if (text.offer().worthALook()
                    && text.drop().upload() <= file.states().scope().upload()) {
                texts.add(PortableDecision.textDigest(text.offer().translation()));
            }
        }
        return new PortableDecision.Seen(
                reason != null && reason.aboutTexts(),
                List.copyOf(texts),
                candidates.stream()
                        .flatMap(candidate -> Stream.ofNullable(candidate.offer(file.path())))
                        .map(offer -> PortableDecision.entryDigest(offer.entry(), offer.translation()))
                        .toList(),
                List.copyOf(chosen));
    }
}
