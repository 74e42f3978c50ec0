package porekey.web.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.history.Forms;
import porekey.history.History;
import porekey.history.OfferedText;
import porekey.history.Output;
import porekey.rekey.output.Cell;
import porekey.review.Stories;
import porekey.web.text.OutputLabel;

/**
 * A string's texts in one output.
 *
 * @param now null if the latest run lacks the string or the output
 * @param takenFrom the other string whose text it has now, or is offered
 */
public record LanguageStory(
        OutputLabel output, @Nullable Cell now, @Nullable Integer takenFrom, List<PastText> texts) {
    static List<LanguageStory> of(Stories.Told told, @Nullable CurrentItem present) {
        History history = told.project().history();
        Map<Integer, List<PastText>> texts =
                PastText.of(told).stream().collect(Collectors.groupingBy(PastText::output));
        var stories = new ArrayList<LanguageStory>();
        for (Output output : history.outputs()) {
            Cell now = present == null
                    ? null
                    : present.file(output.id())
                            .map(file -> file.cell(present.item()))
                            .orElse(null);
            OfferedText origin = now == null ? null : now.origin();
            int from = origin == null ? told.story().string() : history.stringOf(origin.version());
            if (now != null || texts.containsKey(output.id())) {
                stories.add(new LanguageStory(
                        OutputLabel.of(output),
                        now,
                        from == told.story().string() ? null : from,
                        texts.getOrDefault(output.id(), List.of())));
            }
        }
        stories.sort(Comparator.comparing(story -> story.output.path()));
        return stories;
    }

    /** Changes with the output's text or question, so that a stale page overwrites nothing. */
    static String version(Cell cell) {
        return Forms.digest(
                cell.outcome() + " " + cell.reason(),
                Stream.concat(cell.forms().stream(), cell.formsOrCandidate().stream())
                        .toList());
    }

    public String version() {
        return now == null ? "" : version(now);
    }

    public boolean canBringBack(PastText text) {
        return now != null
                && !text.forms().isEmpty()
                && !(now.finished() && now.forms().equals(text.forms()));
    }
}
