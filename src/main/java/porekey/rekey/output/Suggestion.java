package porekey.rekey.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Message;
import porekey.formats.po.Translation;
import porekey.history.Export;
import porekey.history.OfferedText;
import porekey.history.StringLink;
import porekey.history.state.States;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.match.Unit;
import porekey.patch.Joiner;
import porekey.patch.Passage;
import porekey.patch.Patch;
import porekey.patch.Splitter;
import porekey.patch.TermReplacement;

/** Another source's translation as a start for one entry in one output, as it was and patched. */
public final class Suggestion {
    /** How the entry came from the old one. */
    public enum Kind {
        /** It is that entry, with the same source or an edit of it. */
        SUCCESSOR,
        SPLIT,
        JOINED,
        /** The other entry still stands. */
        NEAR_COPY
    }

    private final RunOutput target;
    private final int item;
    private final OfferedText offer;
    private final Kind kind;
    // What the entry is an edit of, if nothing is split or joined. Best first.
    private final List<OfferedText> edited;
    // Gives null where the old entry is taken as it is.
    private volatile Supplier<@Nullable Passage> cut;
    private volatile @Nullable Patch patch;

    private Suggestion(RunOutput target, int item, OfferedText offer, Kind kind) {
        this(target, item, offer, kind, List.of(offer), () -> null);
    }

    private Suggestion(
            RunOutput target,
            int item,
            OfferedText offer,
            Kind kind,
            List<OfferedText> edited,
            Supplier<@Nullable Passage> cut) {
        this.target = target;
        this.item = item;
        this.offer = offer;
        this.kind = kind;
        this.edited = edited;
        this.cut = cut;
    }

    /** From one of the entry's candidates. The links tell whether that was split or joined. */
    static Suggestion of(RunOutput target, States states, int item, OfferedText offer) {
        Unit entry = target.fresh().unit(item);
        boolean edited = !offer.entry().sameSource(entry) && offer.translation().hasText() && !offer.damaged();
        List<StringLink> links =
                edited ? states.scope().links(target.entry(item).version()) : List.of();
        for (int i = links.size() - 1; i >= 0; i--) {
            StringLink link = links.get(i);
            String text = offer.translation().forms().get(0);
            if (versions(states, link, Evidence.SPLIT).contains(offer.version())) {
                return new Suggestion(
                        target,
                        item,
                        offer,
                        Kind.SPLIT,
                        edited(states, link, offer),
                        () -> Splitter.part(offer.entry().source(), text, entry.source()));
            }
            List<Integer> members = versions(states, link, Evidence.JOINED);
            if (members.contains(offer.version())) {
                List<Passage> passages = members.stream()
                        .flatMap(member -> Stream.ofNullable(
                                member == offer.version()
                                        ? offer
                                        : states.candidate(link, member).offer()))
                        .filter(each -> each.translation().hasText() && !each.damaged())
                        .map(each -> new Passage(
                                each.entry().source(),
                                each.translation().forms().get(0),
                                each.translation().finished()))
                        .toList();
                return new Suggestion(
                        target,
                        item,
                        offer,
                        Kind.JOINED,
                        edited(states, link, offer),
                        () -> Joiner.join(passages, entry.source()));
            }
        }
        return new Suggestion(target, item, offer, Kind.SUCCESSOR);
    }

    static Suggestion ofNearCopy(RunOutput target, int item, OfferedText standing) {
        return new Suggestion(target, item, standing, Kind.NEAR_COPY);
    }

    public Kind kind() {
        return kind;
    }

    /** The old entry and its whole text; of joined entries, one. */
    public OfferedText offer() {
        return offer;
    }

    /**
     * The old entry that this one is taken for if nothing is split or joined, which {@code --pending fuzzy} writes. Null if it then counts as new.
     */
    @Nullable
    OfferedText asEdited() {
        return edited.isEmpty() || edited.get(0).damaged() ? null : edited.get(0);
    }

    /** The source that is patched: of a split entry its part where that can be told, and of joined ones all. */
    public String source() {
        return passage().map(Passage::source).orElse(offer.entry().source());
    }

    /** The old text. Where nothing but a split or a join makes the old entry a candidate, the part or the join. */
    public Translation translation() {
        return edited.contains(offer) ? offer.translation() : ofSource();
    }

    /** Whether the patch was made from all of the old text. */
    boolean patchesAll() {
        return ofSource().forms().equals(offer.translation().forms());
    }

    /** The {@link #translation}, with as many forms as the entry needs. */
    public List<String> unpatched() {
        return target.reshaped(item, offer.with(translation()));
    }

    public Patch patch() {
        Patch known = patch;
        if (known == null) {
            Message old = Export.withSource(offer.known().message(), offer.entry());
            List<String> forms =
                    offer.translation().hasText() ? target.reshaped(item, offer.with(ofSource())) : List.of();
            known = target.patch(item, passage().isEmpty() ? old : old.withId(source()), forms);
            boolean sure = !forms.isEmpty()
                    && !offer.damaged()
                    && passage().map(Passage::sure).orElse(true);
            known = sure ? known : known.inDoubt();
            patch = known;
        }
        return known;
    }

    /** One of its texts, with a term replaced by this entry's syntax and this language's capitals. */
    public List<String> replacing(TermReplacement term, List<String> forms) {
        Locale language = Locale.forLanguageTag(
                Objects.requireNonNullElse(target.language().tag(), ""));
        return term.in(forms, target.syntax(item), language);
    }

    /** Whether the patch changes the text. */
    public boolean isPatched() {
        return offer.translation().hasText() && !patch().forms().equals(unpatched());
    }

    /** Whether the source changed, the patch covers all of that, and no check finds fault with it. */
    public boolean isWholeAndSound() {
        return !offer.entry().sameSource(target.fresh().unit(item))
                && patch().whole()
                && target.check(item, patch().forms()).isEmpty();
    }

    private Translation ofSource() {
        Translation old = offer.translation();
        return passage()
                .map(own -> old.reworded(List.of(own.translation()), old.fuzzy()))
                .orElse(old);
    }

    /** Cut only once it is asked for, which most runs of the command line never do. */
    private Optional<Passage> passage() {
        Passage known = cut.get();
        cut = () -> known;
        return Optional.ofNullable(known);
    }

    private static List<OfferedText> edited(States states, StringLink link, OfferedText offer) {
        return link.link().candidates().stream()
                .filter(each -> each.has(Evidence.EDITED))
                .sorted(Comparator.comparingInt(each -> -each.score()))
                .map(each -> states.history().entry(each.old()).version())
                .flatMap(version -> Stream.ofNullable(
                        version == offer.version()
                                ? offer
                                : states.candidate(link, version).offer()))
                .toList();
    }

    /** Without streams, since it is asked of every open cell whenever a run is loaded. */
    private static List<Integer> versions(States states, StringLink link, String signal) {
        var versions = new ArrayList<Integer>(0);
        for (Candidate candidate : link.link().candidates()) {
            if (candidate.has(signal)) {
                versions.add(states.history().entry(candidate.old()).version());
            }
        }
        return versions;
    }
}
