package porekey.queue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.intake.Sha256;
import porekey.match.Edit;
import porekey.rekey.Result;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

/**
 * Open items that ask the same question, and so can take one answer.
 *
 * @param edit null unless the sources were edited
 * @param contested whether each edited entry has a rival candidate that scores almost as well
 * @param againstTemplate whether each has the template's own translation as a candidate
 * @param fuzzy whether each has a translation that is flagged fuzzy, in any of its outputs
 * @param patched whether each has a whole patch that passes the checks, in all its outputs
 * @param members in the template's order
 */
public record Group(
        String id,
        Reason reason,
        Edit.@Nullable Kind edit,
        String summary,
        boolean contested,
        boolean againstTemplate,
        boolean fuzzy,
        boolean patched,
        List<Member> members) {

    /** One item, in the outputs where it is open for the group's reason. */
    public static final class Member {
        private final Result result;
        private final int item;
        private final Question question;
        private @Nullable List<ItemCandidate> candidates;

        Member(Result result, int item, Question question) {
            this.result = result;
            this.item = item;
            this.question = question;
        }

        public int item() {
            return item;
        }

        public List<FileResult> files() {
            if (question.paths().size() == result.files().size()) {
                return result.files();
            }
            return result.files().stream()
                    .filter(file -> question.paths().contains(file.path()))
                    .toList();
        }

        /** The id of the candidate that a decision on the group takes; null if none has a translation. */
        public @Nullable String candidate() {
            CandidateSummary best = question.best();
            return best == null ? null : best.candidate();
        }

        /** Best first. */
        public List<ItemCandidate> candidates() {
            candidates = candidates == null ? result.candidates(item) : candidates;
            return candidates;
        }

        public @Nullable ItemCandidate best() {
            return candidates().stream()
                    .filter(option -> option.id().equals(candidate()))
                    .findFirst()
                    .orElse(null);
        }

        /** What that candidate gives it in one output; null if it has no translation there. */
        public @Nullable Suggestion suggestion(FileResult file) {
            ItemCandidate best = best();
            return best == null ? null : best.suggestions().get(file.path());
        }

        /** Whether any text that it would get fails a check. */
        public boolean failsACheck(GroupTexts texts) {
            return RunIndex.of(result)
                    .failsACheck(
                            result,
                            item,
                            question,
                            texts,
                            () -> !texts.findings(this).isEmpty());
        }

        private String state() {
            boolean everywhere = question.paths().size() == result.files().size();
            return item + " " + candidate() + (everywhere ? "" : " " + question.paths());
        }
    }

    /** Changes whenever a decision on the group would reach other items or outputs, or take other candidates. */
    public String version() {
        return new Sha256()
                .add(members.stream().map(Member::state).collect(Collectors.joining("\0")))
                .hex();
    }

    /** The easiest first: whole patches, cosmetic edits, then other edits, then the other reasons; within each, the largest. */
    public static List<Group> all(Result result, Filter filter) {
        var selection = new FilteredEntries(result, filter.open());
        var alike = new LinkedHashMap<String, List<Member>>();
        for (int item : selection.items()) {
            for (Question question : selection.questions(item)) {
                alike.computeIfAbsent(question.group(), id -> new ArrayList<>())
                        .add(new Member(result, item, question));
            }
        }
        return alike.entrySet().stream()
                .map(each -> of(each.getKey(), each.getValue()))
                .sorted(Comparator.comparing((Group group) -> !group.patched)
                        .thenComparing(group -> group.edit, Comparator.nullsLast(Comparator.naturalOrder()))
                        .thenComparing(group -> -group.members.size()))
                .toList();
    }

    /** None once all its members are decided. */
    public static Optional<Group> find(Result result, Filter filter, String id) {
        return all(result, filter.inGroup(id)).stream().findFirst();
    }

    private static Group of(String id, List<Member> members) {
        GroupKey key = members.get(0).question.key();
        Edit edit = key.edit();
        return new Group(
                id,
                key.reason(),
                edit == null ? null : edit.kind(),
                key.summary(),
                key.contested(),
                key.againstTemplate(),
                key.fuzzy(),
                key.patched(),
                members);
    }
}
