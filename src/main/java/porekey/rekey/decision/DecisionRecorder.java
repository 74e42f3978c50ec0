package porekey.rekey.decision;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.history.OfferedText;
import porekey.history.Reach;
import porekey.history.Reason;
import porekey.match.RuleSet;
import porekey.match.Setting;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.OwnTexts;
import porekey.rekey.portable.EntryFinders;
import porekey.rekey.portable.PortableDecision;

/** Turns one batch of choices into decisions, or refuses the batch. */
public final class DecisionRecorder {
    /**
     * Who decides, and when.
     *
     * @param asOf the person has seen only what was delivered until then
     * @param longestText the most bytes that a correction may have
     */
    public record Occasion(long batch, String actor, Instant at, Instant asOf, int longestText) {}

    /** One event, or two where the native culture and the others see different sources. */
    public record Recorded(List<Decision> events, PortableDecision portable) {}

    private final List<FileResult> files;
    private final boolean allLanguages;
    private final KnownExport build;
    private final EntryFinders finders;
    private final RuleSet rules;
    private final Occasion occasion;
    // By item and then by path, what this batch has decided so far.
    private final Map<Integer, Map<String, Decision>> taken = new HashMap<>();

    /** @param allLanguages whether the person decides for other outputs than these too, such as a late language */
    public DecisionRecorder(
            List<FileResult> files,
            boolean allLanguages,
            KnownExport build,
            EntryFinders finders,
            RuleSet rules,
            Occasion occasion) {
        this.files = files;
        this.allLanguages = allLanguages;
        this.build = build;
        this.finders = finders;
        this.rules = rules;
        this.occasion = occasion;
    }

    public List<Recorded> take(List<Choice> choices) {
        long most = (long) build.size() * files.size();
        if (choices.size() > most) {
            throw new BadChoice("The batch has " + choices.size() + " decisions, and this run has room for " + most
                    + ": one for each item in each file.");
        }
        return choices.stream().map(this::take).toList();
    }

    private Recorded take(Choice sent) {
        int item = sent.item();
        if (item < 0 || item >= build.size()) {
            throw new BadChoice(item, "is not in this run, whose items are 0 to " + (build.size() - 1) + ".");
        }
        Choice asked = sent.withTranslations(
                Corrections.withSourceLineEnds(sent.translations(), files.get(0).message(item)));
        List<FileResult> chosenFiles = files(asked);
        List<ItemCandidate> candidates = new CandidateList(files).of(item);
        ItemCandidate picked = pick(asked, candidates);
        Choice choice = SuggestedTexts.spelledOut(asked, picked, chosenFiles);
        var answers = new LinkedHashMap<FileResult, Answer>();
        chosenFiles.forEach(file -> answer(choice, file, picked).ifPresent(answer -> answers.put(file, answer)));
        if (answers.isEmpty()) {
            // A file that lacks the candidate stays pending, which must not hide that this is a repeat.
            files.stream().filter(file -> choice.files() == null).forEach(file -> refuseIfDecided(choice, file));
            throw new BadChoice(item, "would not change: none of its files has a translation of that candidate.");
        }
        Reach reach = SuggestedTexts.needASightInEachLanguage(asked, picked) ? Reach.NOWHERE_ELSE : reach(choice);
        List<ItemCandidate> lookalikes = lookalikes(picked, candidates);
        var events = new ArrayList<Decision>(1);
        answers.keySet().stream()
                .collect(Collectors.groupingBy(
                        file -> file.target().entry(item), LinkedHashMap::new, Collectors.toList()))
                .forEach((entry, itsFiles) -> {
                    var byOutput = new TreeMap<Integer, Answer>();
                    itsFiles.forEach(file -> byOutput.put(file.output(), answers.get(file)));
                    var event = new Decision(
                            occasion.batch(),
                            seen(item, itsFiles),
                            0,
                            occasion.actor(),
                            occasion.at(),
                            choice.action(),
                            reach,
                            entry,
                            picked == null ? null : picked.known(),
                            lookalikes.stream().map(ItemCandidate::known).toList(),
                            overruledKeys(choice, picked, itsFiles),
                            byOutput);
                    itsFiles.forEach(file ->
                            taken.computeIfAbsent(item, each -> new HashMap<>()).put(file.path(), event));
                    events.add(event);
                });
        var writer =
                new PortableWriter(finders, build.entry(item), finders.of(build).identify(item), candidates);
        return new Recorded(events, writer.write(choice, occasion, reach, chosenFiles, picked, lookalikes));
    }

    private List<FileResult> files(Choice choice) {
        int item = choice.item();
        var paths = new LinkedHashSet<String>();
        if (choice.files() == null) {
            ChoiceFiles.unnamed(files, file -> isOpen(file, item)).forEach(file -> paths.add(file.path()));
        } else {
            paths.addAll(choice.files());
        }
        paths.addAll(choice.translations().keySet());
        if (paths.isEmpty()) {
            throw new BadChoice(item, "has an empty list of files. Leave it out to decide wherever it is pending.");
        }
        var chosen = new ArrayList<FileResult>();
        for (String path : paths) {
            FileResult file = files.stream()
                    .filter(each -> each.path().equals(path))
                    .findFirst()
                    .orElseThrow(() -> new BadChoice(item, "names " + Quote.of(path) + ", no file of this run."));
            refuseIfDecided(choice, file);
            List<String> correction = choice.translations().get(path);
            if (correction != null) {
                Corrections.check(item, file, correction, occasion.longestText());
            }
            chosen.add(file);
        }
        return chosen;
    }

    private boolean isOpen(FileResult file, int item) {
        return file.cell(item).pending() && !taken.getOrDefault(item, Map.of()).containsKey(file.path());
    }

    private void refuseIfDecided(Choice choice, FileResult file) {
        Decision inThisBatch = taken.getOrDefault(choice.item(), Map.of()).get(file.path());
        Decision earlier = inThisBatch != null || choice.again()
                ? inThisBatch
                : file.cell(choice.item()).decision();
        if (earlier != null) {
            throw new BadChoice(choice.item(), file.path(), earlier);
        }
    }

    private @Nullable ItemCandidate pick(Choice choice, List<ItemCandidate> candidates) {
        String candidate = choice.candidate();
        if (choice.action() == Action.REJECT) {
            return null;
        } else if (candidate != null) {
            return candidates.stream()
                    .filter(each -> each.id().equals(candidate))
                    .findFirst()
                    .or(() -> new CandidateList(files).unproposed(choice.item(), candidate))
                    .orElseThrow(() -> new BadChoice(choice.item(), "has no candidate " + Quote.of(candidate) + "."));
        } else if (choice.action() == Action.ACCEPT && choice.translations().isEmpty()) {
            throw new BadChoice(choice.item(), "needs a candidate or translations to accept.");
        }
        return choice.action() == Action.RETRANSLATE && !candidates.isEmpty() ? candidates.get(0) : null;
    }

    /** None for a file that has never had the candidate, which stays as it is. */
    private static Optional<Answer> answer(Choice choice, FileResult file, @Nullable ItemCandidate picked) {
        int item = choice.item();
        OfferedText offer = picked == null ? null : picked.offer(file.path());
        boolean sawOwnText =
                !OwnTexts.of(file.target(), file.states(), file.version(item)).isEmpty()
                        || (file.cell(item).outcome().translated()
                                && file.states().scope().lastText(file.version(item), Integer.MAX_VALUE) != null);
        List<String> correction = choice.translations().get(file.path());
        if (correction != null) {
            return Optional.of(Answer.writing(correction, offer, true, sawOwnText));
        } else if (offer != null && choice.action() == Action.ACCEPT) {
            return Optional.of(Answer.writing(file.target().reshaped(item, offer), offer, false, sawOwnText));
        }
        boolean leftEmpty = picked != null
                && file.states().scope().leftEmpty(picked.known().version()) != null
                && OwnTexts.of(file.target(), file.states(), picked.known().version())
                        .isEmpty();
        boolean withoutCandidate = picked == null && choice.action() != Action.ACCEPT;
        return offer != null || leftEmpty || withoutCandidate
                ? Optional.of(new Answer(null, offer, false, sawOwnText))
                : Optional.empty();
    }

    /** A decision that takes another's place stands after it, even if it is made in an older run. */
    private static int seen(int item, List<FileResult> files) {
        return files.stream()
                .flatMap(file -> Stream.ofNullable(file.cell(item).decision()))
                .mapToInt(Decision::seen)
                .reduce(files.get(0).states().scope().upload(), Math::max);
    }

    private Reach reach(Choice choice) {
        List<Reason> reasons = files.stream()
                .filter(file -> isOpen(file, choice.item()))
                .map(file -> Objects.requireNonNull(file.cell(choice.item()).reason()))
                .toList();
        if (choice.files() != null || !allLanguages) {
            return Reach.NOWHERE_ELSE;
        } else if (reasons.isEmpty()) {
            return Reach.EVERYWHERE;
        }
        return reasons.stream().allMatch(Reason::aboutTexts) ? Reach.NOWHERE_ELSE : Reach.WHEREVER_PENDING;
    }

    private static List<String> overruledKeys(Choice choice, @Nullable ItemCandidate picked, List<FileResult> files) {
        KnownEntry entry = files.get(0).target().entry(choice.item());
        if (picked == null || picked.known().version() == entry.version() || choice.action() != Action.ACCEPT) {
            return List.of();
        }
        return files.stream()
                .flatMap(file -> OwnTexts.of(file.target(), file.states(), entry.version()).stream())
                .map(offer -> offer.entry().key())
                .filter(key -> !key.equals(entry.unit().key()))
                .distinct()
                .toList();
    }

    private List<ItemCandidate> lookalikes(@Nullable ItemCandidate picked, List<ItemCandidate> candidates) {
        if (picked == null || picked.id().equals(ItemCandidate.TEMPLATE)) {
            return List.of();
        }
        int floor = picked.score() - rules.get(Setting.MARGIN);
        return candidates.stream()
                .filter(other -> !other.id().equals(ItemCandidate.TEMPLATE)
                        && other.known().version() != picked.known().version())
                .filter(other -> other.entry().sameSource(picked.entry()) && other.score() > floor)
                .filter(other -> other.offers().entrySet().stream().allMatch(offer -> {
                    OfferedText own = picked.offer(offer.getKey());
                    return own == null || own.sameText(offer.getValue());
                }))
                .toList();
    }
}
