package porekey.rekey.decision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.OfferedText;
import porekey.history.StringLink;
import porekey.history.state.CandidateText;
import porekey.match.Candidate;
import porekey.match.Evidence;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;
import porekey.rekey.output.Suggestion;

/** Gathers an item's candidates from its links and its own texts, showing each version once for all outputs. */
public final class CandidateList {
    private static final List<Evidence> UNLISTED =
            List.of(new Evidence("drop", 0, "the drop holds it for this source"));

    /** Candidates that are open themselves give way to theirs, but not without end. */
    private static final int MOST_FOLLOWED = 32;

    private final List<FileResult> files;
    private final History history;

    /** @param always whether it is shown even if no output has a text for it */
    private record Proposal(KnownEntry entry, List<Evidence> evidence, boolean always) {
        int score() {
            return evidence.stream().mapToInt(Evidence::points).sum();
        }
    }

    public CandidateList(List<FileResult> files) {
        this.files = files;
        history = files.get(0).states().history();
    }

    /** Best first, except that the first has a text for an output in which the item is open. */
    public List<ItemCandidate> of(int item) {
        List<FileResult> open =
                files.stream().filter(file -> file.cell(item).pending()).toList();
        List<FileResult> asking = files.stream()
                .filter(file -> open.isEmpty()
                        || file.cell(item).pending()
                        || file.cell(item).decision() != null)
                .toList();
        var proposals = new LinkedHashMap<Integer, Proposal>();
        asking.forEach(file -> propose(file, item, proposals));
        var options = new ArrayList<ItemCandidate>();
        proposals.values().stream()
                .sorted(Comparator.comparingInt(proposal -> -proposal.score()))
                .forEach(proposal -> variants(
                                item,
                                proposal.entry(),
                                proposal.evidence(),
                                file -> texts(file, item, proposal.entry()))
                        .filter(candidate ->
                                proposal.always() || !candidate.suggestions().isEmpty())
                        .filter(candidate -> !repeatsAJoin(candidate, options))
                        .forEach(options::add));
        addTemplate(item, options);
        options.stream()
                .filter(candidate ->
                        open.stream().anyMatch(file -> candidate.suggestions().containsKey(file.path())))
                .findFirst()
                .ifPresent(useful -> Collections.rotate(options.subList(0, options.indexOf(useful) + 1), 1));
        return options;
    }

    /** Any text by its id, such as an orphan that a person found. */
    public Optional<ItemCandidate> unproposed(int item, String id) {
        return OwnTexts.Id.parse(id)
                .filter(parsed -> parsed.version() < history.versions().size())
                .flatMap(parsed -> variants(
                                item,
                                history.firstEntry(parsed.version()),
                                List.of(),
                                file -> OwnTexts.of(file.target(), file.states(), parsed.version()))
                        .filter(candidate -> candidate.id().equals(id)
                                && !candidate.suggestions().isEmpty())
                        .findFirst());
    }

    /** Each of the joined entries offers the texts of all. */
    private static boolean repeatsAJoin(ItemCandidate candidate, List<ItemCandidate> earlier) {
        return candidate.kind() == Suggestion.Kind.JOINED
                && earlier.stream()
                        .filter(other -> other.kind() == Suggestion.Kind.JOINED)
                        .anyMatch(other -> patchedForms(other)
                                .entrySet()
                                .containsAll(patchedForms(candidate).entrySet()));
    }

    private static Map<String, List<String>> patchedForms(ItemCandidate candidate) {
        return candidate.suggestions().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> each.getValue().patch().forms()));
    }

    private void propose(FileResult file, int item, Map<Integer, Proposal> proposals) {
        int version = file.version(item);
        OwnTexts.of(file.target(), file.states(), version).stream()
                .filter(offer -> !offer.fromTemplate())
                .findFirst()
                .ifPresent(own -> add(proposals, new Proposal(own.known(), file.evidence(item, own.known()), false)));
        var readers = new ArrayDeque<>(List.of(version));
        var followed = new HashSet<>(readers);
        while (!readers.isEmpty()) {
            int reader = readers.remove();
            List<StringLink> links = linksWorthShowing(file, reader, reader == version);
            for (StringLink link : links) {
                // Beside a real question, the entry under its former key is no candidate unless it has a text.
                boolean leads = reader == version && (links.size() == 1 || !history.isSelf(link));
                List<Candidate> candidates = link.link().candidates();
                for (int i = 0; i < candidates.size(); i++) {
                    KnownEntry entry = history.entry(candidates.get(i).old());
                    if (isOpenItself(file.states().candidate(link, entry.version()), entry)) {
                        if (followed.size() < MOST_FOLLOWED && followed.add(entry.version())) {
                            readers.add(entry.version());
                        }
                    } else if (!entry.equals(file.target().entry(item))) {
                        add(proposals, new Proposal(entry, candidates.get(i).evidence(), i == 0 && leads));
                    }
                }
            }
        }
        // One of very many twins, or one that was held back, is in no link's list.
        OfferedText origin = file.cell(item).origin();
        if (origin != null
                && origin.worthALook()
                && !origin.fromTemplate()
                && !isShown(file, item, origin, proposals.values())) {
            proposals.putIfAbsent(origin.version(), new Proposal(origin.known(), UNLISTED, false));
        }
    }

    private boolean isShown(FileResult file, int item, OfferedText origin, Collection<Proposal> proposals) {
        return proposals.stream()
                .anyMatch(proposal -> texts(file, item, proposal.entry()).stream()
                        .anyMatch(text -> text.version() == origin.version() && text.sameText(origin)));
    }

    /** Of the links that only changed a key, the latest: it has the rivals for whoever overrules it. */
    private List<StringLink> linksWorthShowing(FileResult file, int version, boolean withSure) {
        List<StringLink> links = file.states().scope().links(version);
        Stream<StringLink> sure =
                links.stream()
                        .filter(link -> withSure && history.isSelf(link))
                        .reduce((earlier, later) -> later)
                        .stream();
        return Stream.concat(links.stream().filter(link -> !history.isSelf(link)), sure)
                .toList();
    }

    private static boolean isOpenItself(CandidateText text, KnownEntry candidate) {
        OfferedText offer = text.offer();
        return text.doubt() != null && offer != null && offer.version() != candidate.version();
    }

    private static void add(Map<Integer, Proposal> proposals, Proposal proposal) {
        proposals.merge(
                proposal.entry().version(), proposal, (known, other) -> other.score() > known.score() ? other : known);
    }

    private static List<OfferedText> texts(FileResult file, int item, KnownEntry candidate) {
        var texts = new ArrayList<OfferedText>(1);
        boolean own = candidate.version() == file.version(item);
        if (!own) {
            CandidateText current = file.states().chosen(file.version(item), candidate);
            OwnTexts.add(texts, current.doubt() == null ? current.offer() : null);
        }
        OwnTexts.of(file.target(), file.states(), candidate.version()).stream()
                .filter(offer -> !own || !offer.fromTemplate())
                .forEach(offer -> OwnTexts.add(texts, offer));
        return texts;
    }

    /** One candidate, and one more for each further text that some output has for the entry. */
    private Stream<ItemCandidate> variants(
            int item, KnownEntry entry, List<Evidence> evidence, Function<FileResult, List<OfferedText>> texts) {
        var variants = new ArrayList<Map<String, OfferedText>>(List.of(new LinkedHashMap<>()));
        for (FileResult file : files) {
            List<OfferedText> offers = texts.apply(file);
            for (int i = 0; i < offers.size(); i++) {
                if (variants.size() == i) {
                    variants.add(new LinkedHashMap<>());
                }
                variants.get(i).put(file.path(), offers.get(i));
            }
        }
        return IntStream.range(0, variants.size())
                .mapToObj(i -> candidate(
                        item, new OwnTexts.Id(entry.version(), i).toString(), entry, evidence, variants.get(i)));
    }

    /** It ties with the best: of a template's text and a drop's, either may be the newer. */
    private void addTemplate(int item, List<ItemCandidate> options) {
        var offers = new LinkedHashMap<String, OfferedText>();
        for (FileResult file : files) {
            OfferedText best =
                    options.isEmpty() ? null : options.get(0).offers().get(file.path());
            if (file.target().sharesLanguage()) {
                OwnTexts.of(file.target(), file.states(), file.version(item)).stream()
                        .filter(own -> own.fromTemplate() && (best == null || !best.sameText(own)))
                        .findFirst()
                        .ifPresent(own -> offers.put(file.path(), own));
            }
        }
        if (!offers.isEmpty()) {
            int points = options.isEmpty() ? 0 : options.get(0).score();
            var evidence =
                    new Evidence(ItemCandidate.TEMPLATE, points, "the template's own translation of this very entry");
            KnownEntry entry = offers.values().iterator().next().known();
            options.add(
                    Math.min(1, options.size()),
                    candidate(item, ItemCandidate.TEMPLATE, entry, List.of(evidence), offers));
        }
    }

    private ItemCandidate candidate(
            int item, String id, KnownEntry entry, List<Evidence> evidence, Map<String, OfferedText> offers) {
        var suggestions = new LinkedHashMap<String, Suggestion>();
        for (FileResult file : files) {
            OfferedText offer = offers.get(file.path());
            if (offer != null) {
                suggestions.put(file.path(), file.suggestion(item, offer));
            }
        }
        return new ItemCandidate(
                id,
                entry,
                evidence,
                Collections.unmodifiableMap(suggestions),
                NeighbourEntries.of(history.export(entry.export()), entry.position()));
    }
}
