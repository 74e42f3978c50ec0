package porekey.queue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Quote;
import porekey.history.Action;
import porekey.patch.TermReplacement;
import porekey.problem.Rejection;
import porekey.rekey.Result;
import porekey.rekey.decision.Choice;
import porekey.rekey.decision.ChoiceFiles;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;

/**
 * Which texts accepting a group writes. The preview and the decision both ask here, so they cannot differ.
 *
 * @param fromTemplate whether the template's own translation is taken, not the best candidate's
 * @param replacement if there is one, only its output is decided, and only where the term stands
 */
public record GroupTexts(
        boolean fromTemplate, boolean patched, @Nullable Replacement replacement) {
    public record Replacement(String path, TermReplacement term) {}

    /** The outputs in which a member is decided. */
    public List<FileResult> files(Group.Member member) {
        if (replacement == null) {
            return member.files();
        }
        return member.files().stream()
                .filter(file -> file.path().equals(replacement.path()))
                .filter(file -> {
                    Suggestion suggestion = member.suggestion(file);
                    return suggestion != null && !forms(suggestion).equals(beforeReplacing(suggestion));
                })
                .toList();
    }

    public List<String> forms(Suggestion suggestion) {
        List<String> forms = beforeReplacing(suggestion);
        return replacement == null ? forms : suggestion.replacing(replacement.term(), forms);
    }

    /** What the checks would say of the texts that a member gets. */
    public List<Finding> findings(Group.Member member) {
        ItemCandidate best = member.best();
        return files(member).stream()
                .flatMap(file -> Stream.ofNullable(
                                best == null ? null : best.suggestions().get(file.path()))
                        .filter(suggestion -> suggestion.translation().hasText())
                        .flatMap(suggestion -> file.check(member.item(), forms(suggestion)).stream()))
                .toList();
    }

    Choice choice(Result result, Group.Member member, Action action) {
        List<FileResult> files = files(member);
        List<String> paths = files.stream().map(FileResult::path).toList();
        if (replacement == null) {
            String candidate = fromTemplate ? ItemCandidate.TEMPLATE : member.candidate();
            List<String> named = ChoiceFiles.naming(paths, result.files(), member.item());
            return new Choice(member.item(), action, candidate, named, Map.of(), false, patched);
        } else if (action != Action.ACCEPT) {
            throw Rejection.invalid("A replaced term can only be accepted.");
        } else if (files.isEmpty()) {
            throw Rejection.invalid(
                    "Item " + member.item() + " lacks the term in " + Quote.of(replacement.path()) + ".");
        }
        List<String> text = forms(Objects.requireNonNull(member.suggestion(files.get(0))));
        return new Choice(member.item(), action, member.candidate(), paths, Map.of(replacement.path(), text));
    }

    private List<String> beforeReplacing(Suggestion suggestion) {
        if (!suggestion.translation().hasText()) {
            return List.of();
        }
        return patched ? suggestion.patch().forms() : suggestion.unpatched();
    }
}
