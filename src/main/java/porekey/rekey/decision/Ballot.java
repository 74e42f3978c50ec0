package porekey.rekey.decision;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import porekey.match.Setting;
import porekey.rekey.FileResult;
import porekey.rekey.Quote;
import porekey.rekey.Result;
import porekey.rekey.outcome.Cell;
import porekey.rekey.outcome.Offer;
import porekey.rekey.outcome.Reason;

/** Turns one batch of choices into decisions, or refuses the batch. */
public final class Ballot {
    private final Result result;
    private final long id;
    private final String actor;
    private final Instant at;
    private final Instant asOf;
    private final Map<Integer, List<Decision>> taken = new HashMap<>();

    public Ballot(Result result, long id, String actor, Instant at, Instant asOf) {
        this.result = result;
        this.id = id;
        this.actor = actor;
        this.at = at;
        this.asOf = asOf;
    }

    public Decision take(Choice choice) {
        int item = choice.item();
        if (item < 0 || item >= result.size()) {
            throw new BadChoice(item, "is not in this run, whose items are 0 to " + (result.size() - 1) + ".");
        }
        List<Decision> earlier = taken.computeIfAbsent(item, each -> new ArrayList<>(result.decisions(each)));
        var cells = new LinkedHashMap<FileResult, Cell>();
        result.undecided()
                .files()
                .forEach(file -> cells.put(file, Ruling.apply(file.target(), item, file.cell(item), earlier)));

        List<FileResult> files = files(choice, cells);
        List<Shortlist.Pick> picks = result.picks(item);
        Shortlist.Pick pick = pick(choice, picks);
        var seen = new HashMap<String, Decision.Seen>();
        files.forEach(file -> seen.put(file.path(), seen(file, item, pick, picks)));
        var decision = new Decision(
                id,
                actor,
                at,
                asOf,
                choice.action(),
                reach(choice, cells),
                result.frozen().entries().finder().identify(item),
                pick == null ? null : pick.identity(),
                passedOver(item, pick, picks),
                lookalikes(pick, picks),
                seen,
                choice.translations());
        if (files.stream().noneMatch(file -> changes(decision, file, item))) {
            // A file that lacks the candidate stays pending, which must not hide that this is a repeat.
            cells.forEach((file, cell) -> {
                if (choice.files() == null && cell.decision() != null) {
                    throw new BadChoice(item, file.path(), cell.decision());
                }
            });
            throw new BadChoice(item, "would not change: none of its files has a translation of that candidate.");
        }
        earlier.add(decision);
        return decision;
    }

    private static boolean changes(Decision decision, FileResult file, int item) {
        Cell cell = Ruling.apply(file.target(), item, file.cell(item), List.of(decision));
        return cell.decision() != null || cell.outcome() != file.cell(item).outcome();
    }

    private List<FileResult> files(Choice choice, Map<FileResult, Cell> cells) {
        var paths = new LinkedHashSet<String>();
        if (choice.files() == null) {
            boolean anyPending = cells.values().stream().anyMatch(Cell::pending);
            cells.forEach((file, cell) -> {
                if (cell.pending() || !anyPending) {
                    paths.add(file.path());
                }
            });
        } else {
            paths.addAll(choice.files());
        }
        paths.addAll(choice.translations().keySet());
        if (paths.isEmpty()) {
            throw new BadChoice(
                    choice.item(), "has an empty list of files. Leave it out to decide wherever it is pending.");
        }
        var files = new ArrayList<FileResult>();
        for (String path : paths) {
            FileResult file = result.undecided()
                    .file(path)
                    .orElseThrow(
                            () -> new BadChoice(choice.item(), "names " + Quote.of(path) + ", no file of this run."));
            Decision earlier = Objects.requireNonNull(cells.get(file)).decision();
            if (earlier != null) {
                throw new BadChoice(choice.item(), path, earlier);
            }
            List<String> correction = choice.translations().get(path);
            if (correction != null) {
                checkCorrection(choice.item(), file, correction);
            }
            files.add(file);
        }
        return files;
    }

    private static void checkCorrection(int item, FileResult file, List<String> forms) {
        int count = file.target().formCount(item, forms);
        String where = " in its translation for " + file.path();
        if (forms.size() != count) {
            throw new BadChoice(
                    item, "needs " + count + (count == 1 ? " form" : " forms") + where + ", not " + forms.size() + ".");
        } else if (forms.stream().anyMatch(form -> form == null || form.isEmpty())) {
            throw new BadChoice(item, "has an empty text" + where + ". To leave it untranslated, reject it.");
        } else if (forms.stream()
                .anyMatch(form -> form.indexOf('\0') >= 0
                        || !StandardCharsets.UTF_8.newEncoder().canEncode(form))) {
            throw new BadChoice(item, "has a NUL or half a character" + where + ", which no catalog can hold.");
        }
    }

    private Shortlist.@Nullable Pick pick(Choice choice, List<Shortlist.Pick> picks) {
        String candidate = choice.candidate();
        if (choice.action() == Action.REJECT) {
            return null;
        } else if (candidate != null) {
            return picks.stream()
                    .filter(pick -> pick.option().id().equals(candidate))
                    .findFirst()
                    .or(() -> new Shortlist(result.frozen()).unproposed(candidate))
                    .orElseThrow(() -> new BadChoice(choice.item(), "has no candidate " + Quote.of(candidate) + "."));
        } else if (choice.action() == Action.ACCEPT && choice.translations().isEmpty()) {
            throw new BadChoice(choice.item(), "needs a candidate or translations to accept.");
        }
        return choice.action() == Action.RETRANSLATE && !picks.isEmpty() ? picks.get(0) : null;
    }

    private static Decision.Reach reach(Choice choice, Map<FileResult, Cell> cells) {
        List<Reason> reasons = cells.values().stream()
                .map(Cell::reason)
                .filter(Objects::nonNull)
                .toList();
        if (choice.files() != null) {
            return Decision.Reach.NOWHERE_ELSE;
        } else if (reasons.isEmpty()) {
            return Decision.Reach.EVERYWHERE;
        }
        return reasons.stream().allMatch(Reason::aboutTexts)
                ? Decision.Reach.NOWHERE_ELSE
                : Decision.Reach.WHEREVER_PENDING;
    }

    private static Decision.Seen seen(
            FileResult file, int item, Shortlist.@Nullable Pick pick, List<Shortlist.Pick> picks) {
        Reason reason = file.cell(item).reason();
        var chosen = new LinkedHashSet<String>();
        Offer picked = pick == null ? null : pick.offers().get(file.path());
        if (picked != null) {
            chosen.add(picked.textDigest());
            Identity identity = Objects.requireNonNull(pick).identity();
            (identity == null ? List.<Offer>of() : file.target().offers(identity))
                    .forEach(offer -> chosen.add(offer.textDigest()));
        }
        return new Decision.Seen(
                reason != null && reason.aboutTexts(),
                Ruling.texts(file.target().parts(item)),
                picks.stream()
                        .map(each -> each.offers().get(file.path()))
                        .filter(Objects::nonNull)
                        .map(Offer::entryDigest)
                        .toList(),
                List.copyOf(chosen));
    }

    /** A drop that has only one of them would link it without a doubt. */
    private List<Identity> passedOver(int item, Shortlist.@Nullable Pick pick, List<Shortlist.Pick> picks) {
        Identity chosen = pick == null ? null : pick.identity();
        List<Identity> lookalikes = lookalikes(pick, picks);
        return picks.stream()
                .map(Shortlist.Pick::identity)
                .filter(Objects::nonNull)
                .filter(other -> chosen != null && !other.equals(chosen) && !lookalikes.contains(other))
                .filter(other -> other.unit().sameSource(result.entries().get(item)))
                .distinct()
                .toList();
    }

    private List<Identity> lookalikes(Shortlist.@Nullable Pick pick, List<Shortlist.Pick> picks) {
        if (pick == null || pick.identity() == null) {
            return List.of();
        }
        int floor = pick.option().score() - result.frozen().rules().get(Setting.MARGIN);
        return picks.stream()
                .filter(other -> other.identity() != null && !other.identity().equals(pick.identity()))
                .filter(other -> other.option().entry().sameSource(pick.option().entry())
                        && other.option().score() > floor)
                .filter(other -> other.offers().entrySet().stream().allMatch(offer -> {
                    Offer own = pick.offers().get(offer.getKey());
                    return own == null || own.sameText(offer.getValue());
                }))
                .map(other -> Objects.requireNonNull(other.identity()))
                .toList();
    }
}
