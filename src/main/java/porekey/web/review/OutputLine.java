package porekey.web.review;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.check.Finding;
import porekey.formats.po.Translation;
import porekey.history.OfferedText;
import porekey.history.state.Outcome;
import porekey.rekey.decision.ItemCandidate;
import porekey.rekey.output.Cell;
import porekey.rekey.output.FileResult;
import porekey.rekey.output.Suggestion;
import porekey.web.text.OutputLabel;

/**
 * One output's row of the sheet.
 *
 * @param offered whether the decision is for this output unless it is unticked
 * @param editable whether it takes a correction
 * @param blanks one for each form that a correction needs
 * @param texts one for each candidate
 * @param hint a near copy's translation, while the output has none
 */
public record OutputLine(
        OutputLabel output,
        Cell cell,
        boolean offered,
        boolean editable,
        List<String> blanks,
        List<Text> texts,
        @Nullable Suggestion hint) {

    /**
     * One candidate's translation.
     *
     * @param repeats whether it is the same as the first candidate's
     * @param patched what accepting writes instead, unless the reviewer turns patches off
     */
    public record Text(
            @Nullable Translation translation,
            @Nullable OfferedText offer,
            RawString html,
            boolean repeats,
            List<Finding> findings,
            @Nullable PatchedText patched) {}

    static OutputLine of(FileResult file, int item, boolean offered, boolean editable, List<ItemCandidate> candidates) {
        OutputLabel output = OutputLabel.of(file);
        List<List<String>> all = candidates.stream()
                .map(candidate -> candidate.forms(file.path()))
                .toList();
        var texts = new ArrayList<Text>();
        for (int i = 0; i < candidates.size(); i++) {
            Suggestion suggestion = candidates.get(i).suggestions().get(file.path());
            List<String> forms = all.get(i);
            List<String> rival = i > 0
                    ? all.get(0)
                    : all.stream()
                            .filter(other -> !other.isEmpty() && !other.equals(forms))
                            .findFirst()
                            .orElse(forms);
            texts.add(new Text(
                    suggestion == null ? null : suggestion.translation(),
                    suggestion == null ? null : suggestion.offer(),
                    output.showAgainst(forms, rival),
                    i > 0 && forms.equals(rival),
                    offered && !forms.isEmpty() ? file.check(item, forms) : List.of(),
                    editable ? PatchedText.of(suggestion, file, item) : null));
        }
        List<String> written =
                file.cell(item).pending() ? List.of() : file.cell(item).forms();
        List<String> blanks = IntStream.range(0, file.formCount(item))
                .mapToObj(form -> form < written.size() ? written.get(form) : "")
                .toList();
        Suggestion hint = file.cell(item).outcome() == Outcome.UNTRANSLATED ? file.hint(item) : null;
        return new OutputLine(output, file.cell(item), offered, editable, blanks, texts, hint);
    }

    /** Whether this candidate is what the output has, or what a person sent back. */
    boolean took(int candidate) {
        OfferedText origin = cell.origin();
        OfferedText offer = texts.get(candidate).offer();
        return (cell.outcome().translated() || cell.decision() != null)
                && origin != null
                && offer != null
                && offer.version() == origin.version()
                && offer.sameText(origin);
    }
}
