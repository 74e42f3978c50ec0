package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.history.OfferedText;
import porekey.history.Reason;
import porekey.match.Unit;
import porekey.queue.Group;
import porekey.queue.GroupTexts;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;
import porekey.request.Paging;
import porekey.web.Address;
import porekey.web.text.MarkedChange;
import porekey.web.text.OutputLabel;

/**
 * The first members of a group, each with the candidate that it would take.
 *
 * @param size how many members the texts reach
 * @param rest the others
 * @param outputs the outputs in which any member is open
 */
public record GroupPreview(
        Group group, TextsQuery query, int size, List<Row> rows, List<Rest> rest, List<OutputLabel> outputs) {
    /** Members that share one tick. Their ids have commas between them. */
    public record Rest(String ids, int size, boolean failing) {}

    /**
     * One member.
     *
     * @param old the entry that the translation is from, where it stood elsewhere
     * @param gloss the source in the reference language, unless the translation is shown in that
     * @param output the output whose translation is shown: the reference language where it can be
     * @param rival the next candidate's translation, where it differs
     * @param offers the translation, and then its rival
     * @param findings fuzzy flags and what the checks would say, in any of the member's outputs
     * @param was the text before a change that only took something away
     */
    public record Row(
            int item,
            Unit entry,
            MarkedChange source,
            @Nullable Unit old,
            @Nullable RawString gloss,
            OutputLabel output,
            RawString translation,
            @Nullable RawString rival,
            List<OfferedText> offers,
            int languages,
            List<String> findings,
            @Nullable RawString was) {}

    static GroupPreview of(Group group, TextsQuery query, ReferenceReader reader, int limit) {
        GroupTexts texts = query.texts(false);
        List<Group.Member> reached = group.members().stream()
                .filter(member -> !texts.files(member).isEmpty())
                .toList();
        boolean sound = group.patched() && !query.unpatched() && !query.replaces();
        List<Rest> rest = reached.subList(Math.min(limit, reached.size()), reached.size()).parallelStream()
                .collect(Collectors.partitioningBy(
                        member -> !sound && member.failsACheck(texts),
                        Collectors.mapping(member -> Integer.toString(member.item()), Collectors.toList())))
                .entrySet()
                .stream()
                .filter(each -> !each.getValue().isEmpty())
                .map(each -> new Rest(
                        String.join(",", each.getValue()), each.getValue().size(), each.getKey()))
                .toList();
        return new GroupPreview(
                group,
                query,
                reached.size(),
                reached.stream()
                        .limit(limit)
                        .map(member -> row(member, texts, reader))
                        .toList(),
                rest,
                reader.result().files().stream()
                        .filter(file -> group.members().stream()
                                .anyMatch(member -> member.files().contains(file)))
                        .map(OutputLabel::of)
                        .toList());
    }

    /** Whether the translations are likely to hold, so that accepting them needs no warning. */
    public boolean safe() {
        return group.patched() && !query.unpatched() && !query.replaces() && !group.contested() && !group.fuzzy();
    }

    public boolean conflict() {
        return group.reason() == Reason.CONFLICT;
    }

    /** Ticks are remembered under this name, since other texts fail other checks. */
    public String name() {
        return query.on(Address.of(group.id())).toString();
    }

    public int mostShown() {
        return Math.min(size, Paging.MAX_LIMIT);
    }

    private static Row row(Group.Member member, GroupTexts texts, ReferenceReader reader) {
        int item = member.item();
        Unit entry = reader.result().entries().get(item);
        List<ItemCandidate> candidates = member.candidates();
        ItemCandidate best = member.best();
        List<FileResult> files = texts.files(member).stream()
                .filter(file -> !forms(best, file).isEmpty())
                .toList();
        FileResult shown = files.stream()
                .filter(file -> file.equals(reader.file()))
                .findFirst()
                .orElse(files.isEmpty() ? member.files().get(0) : files.get(0));
        OutputLabel output = OutputLabel.of(shown);
        List<String> old = forms(best, shown);
        Suggestion suggestion = best == null ? null : best.suggestions().get(shown.path());
        List<String> forms = suggestion == null ? old : texts.forms(suggestion);
        MarkedChange change = MarkedChange.ofTranslations(old, forms, output);
        ItemCandidate other = candidates.stream()
                .filter(candidate -> candidate.entry().sameSource(entry))
                .filter(candidate -> !forms(candidate, shown).isEmpty()
                        && !forms(candidate, shown).equals(old))
                .findFirst()
                .orElse(null);
        List<String> rival = forms(other, shown);
        return new Row(
                item,
                entry,
                best == null ? MarkedChange.ofSources(entry, entry) : MarkedChange.ofSources(best, entry),
                best == null || samePlace(best.entry(), entry) ? null : best.entry(),
                shown.equals(reader.file()) ? null : gloss(reader, item, best),
                output,
                change.same() ? output.showAgainst(forms, rival) : change.after(),
                rival.isEmpty() ? null : output.showAgainst(rival, forms),
                Stream.of(best, other)
                        .flatMap(candidate -> Stream.ofNullable(
                                candidate == null ? null : candidate.offers().get(shown.path())))
                        .toList(),
                texts.files(member).size(),
                best == null ? List.of() : findings(best, files, texts.findings(member)),
                change.same() || change.adds() ? null : change.before());
    }

    private static boolean samePlace(Unit old, Unit fresh) {
        return !old.isInAnotherCatalogThan(fresh)
                && old.locations().equals(fresh.locations())
                && (!old.locations().isEmpty() || old.key().equals(fresh.key()));
    }

    private static @Nullable RawString gloss(ReferenceReader reader, int item, @Nullable ItemCandidate best) {
        RawString ofCandidate = best == null ? null : reader.gloss(item, best);
        return ofCandidate != null ? ofCandidate : reader.gloss(item);
    }

    private static List<String> findings(ItemCandidate best, List<FileResult> files, List<Finding> checks) {
        Stream<String> flags = files.stream()
                .filter(file -> best.fuzzy(file.path()))
                .map(file -> "Flagged fuzzy in " + OutputLabel.of(file).name());

        return Stream.concat(flags, checks.stream().map(Finding::message))
                .distinct()
                .toList();
    }

    private static List<String> forms(@Nullable ItemCandidate candidate, FileResult file) {
        return candidate == null ? List.of() : candidate.forms(file.path());
    }
}
