package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.history.Offer;
import porekey.history.Reason;
import porekey.match.Edit;
import porekey.match.Unit;
import porekey.project.Paging;
import porekey.queue.Group;
import porekey.rekey.decision.Option;
import porekey.rekey.output.FileResult;
import porekey.web.text.Contrast;
import porekey.web.text.Tongue;

/**
 * The first members of a group, each with the candidate that it would take.
 *
 * @param rest the ids of the others, with commas between them
 */
public record Preview(Group group, List<Row> rows, String rest) {

    /**
     * One member.
     *
     * @param old the entry that the translation is from, where it stood elsewhere
     * @param gloss the source in the reference language, unless the translation is shown in that
     * @param tongue the output whose translation is shown: the reference language where it can be
     * @param rival the next candidate's translation, where it differs
     * @param offers the translation, and then its rival
     * @param findings fuzzy flags and what the checks would say, in any of the member's outputs
     */
    public record Row(
            int item,
            Unit entry,
            Contrast source,
            @Nullable Unit old,
            @Nullable RawString gloss,
            Tongue tongue,
            RawString translation,
            @Nullable RawString rival,
            List<Offer> offers,
            int languages,
            List<String> findings) {}

    static Preview of(Group group, Reader reader, int limit) {
        return new Preview(
                group,
                group.members().stream()
                        .limit(limit)
                        .map(member -> row(member, reader))
                        .toList(),
                group.members().stream()
                        .skip(limit)
                        .map(member -> Integer.toString(member.item()))
                        .collect(Collectors.joining(",")));
    }

    /** Whether the translations are likely to hold, so that accepting them needs no warning. */
    public boolean safe() {
        return group.edit() == Edit.Kind.COSMETIC && !group.contested() && !group.fuzzy();
    }

    public boolean conflict() {
        return group.reason() == Reason.CONFLICT;
    }

    public int unshown() {
        return group.members().size() - rows.size();
    }

    public int mostShown() {
        return Math.min(group.members().size(), Paging.MAX_LIMIT);
    }

    private static Row row(Group.Member member, Reader reader) {
        int item = member.item();
        Unit entry = reader.result().entries().get(item);
        List<Option> options = reader.result().candidates(item);
        Option best = options.stream()
                .filter(option -> option.id().equals(member.candidate()))
                .findFirst()
                .orElse(null);
        List<FileResult> files = member.files().stream()
                .filter(file -> !forms(best, file).isEmpty())
                .toList();
        FileResult shown = files.stream()
                .filter(file -> file.equals(reader.file()))
                .findFirst()
                .orElse(files.isEmpty() ? member.files().get(0) : files.get(0));
        Tongue tongue = Tongue.of(shown);
        List<String> forms = forms(best, shown);
        Option other = options.stream()
                .filter(option -> option.entry().sameSource(entry))
                .filter(option ->
                        !forms(option, shown).isEmpty() && !forms(option, shown).equals(forms))
                .findFirst()
                .orElse(null);
        List<String> rival = forms(other, shown);
        return new Row(
                item,
                entry,
                Contrast.ofSources(best == null ? entry : best.entry(), entry),
                best == null || samePlace(best.entry(), entry) ? null : best.entry(),
                shown.equals(reader.file()) ? null : gloss(reader, item, best),
                tongue,
                tongue.showAgainst(forms, rival),
                rival.isEmpty() ? null : tongue.showAgainst(rival, forms),
                Stream.of(best, other)
                        .flatMap(option -> Stream.ofNullable(
                                option == null ? null : option.offers().get(shown.path())))
                        .toList(),
                member.files().size(),
                best == null ? List.of() : findings(item, best, files));
    }

    private static boolean samePlace(Unit old, Unit fresh) {
        return old.locations().equals(fresh.locations())
                && (!old.locations().isEmpty() || old.key().equals(fresh.key()));
    }

    private static @Nullable RawString gloss(Reader reader, int item, @Nullable Option best) {
        RawString ofCandidate = best == null ? null : reader.gloss(best);
        return ofCandidate != null ? ofCandidate : reader.gloss(item);
    }

    private static List<String> findings(int item, Option best, List<FileResult> files) {
        Stream<String> flags = files.stream()
                .filter(file -> best.fuzzy(file.path()))
                .map(file -> "Flagged fuzzy in " + Tongue.of(file).name());
        Stream<String> checks = files.stream()
                .flatMap(file -> file.check(item, best.forms(file.path())).stream())
                .map(Finding::message);
        return Stream.concat(flags, checks).distinct().toList();
    }

    private static List<String> forms(@Nullable Option option, FileResult file) {
        return option == null ? List.of() : option.forms(file.path());
    }
}
