package porekey.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.api.queue.SenderView;
import porekey.api.queue.SourceView;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.OfferedText;
import porekey.history.Story;
import porekey.review.Stories;

@Schema(name = "StringHistory", description = "All that a project knows of one string. Each list is oldest first.")
public record StoryView(
        @Schema(examples = "12") int id,

        @Schema(description = "Each run at which its entry appeared, changed or left.")
        List<InBuild> builds,

        List<DeliveredView> texts,
        List<DecidedView> decisions) {

    @Schema(name = "StringInBuild")
    public record InBuild(
            @Schema(description = "It may be gone.", examples = "1")
            long run,

            Instant at,

            @Schema(description = "Null from where the string has left.", nullable = true) @Nullable
            SourceView entry) {}

    @Schema(name = "DeliveredText")
    public record DeliveredView(
            @Schema(examples = "1") long run,

            @Schema(description = "The output.", examples = "de/Game.po")
            String path,

            @Schema(description = "The source that it was written for.", examples = "Save")
            String source,

            @Schema(examples = "[\"Speichern\"]") List<String> translation,
            boolean fuzzy,
            SenderView from) {}

    @Schema(name = "StringDecision")
    public record DecidedView(
            @Schema(description = "The id of its batch.", examples = "1")
            long decision,

            @Schema(examples = "lead") String actor,
            Instant at,
            @Schema(examples = "accept") String action,

            @Schema(description = "The source that it was made for.", examples = "Save")
            String source,

            @Schema(description = "What it wrote, by path; empty for nothing.")
            Map<String, List<String>> translations,

            boolean undone) {}

    static StoryView of(Stories.Told told) {
        Story story = told.story();
        History history = told.project().history();
        return new StoryView(
                story.string(),
                story.builds().stream()
                        .map(each -> new InBuild(
                                told.runs().getOrDefault(each.upload().number(), 0L),
                                each.upload().sender().at(),
                                each.entry() == null
                                        ? null
                                        : SourceView.of(each.entry().unit())))
                        .toList(),
                story.texts().stream().map(offer -> delivered(offer, told)).toList(),
                story.decisions().stream()
                        .map(each -> decided(each, history, told.project().decisions()))
                        .toList());
    }

    private static DeliveredView delivered(OfferedText offer, Stories.Told told) {
        DropRecord drop = Objects.requireNonNull(offer.drop());
        return new DeliveredView(
                told.runs().getOrDefault(drop.upload(), 0L),
                told.project().history().output(drop.output()).path(),
                offer.entry().source(),
                offer.translation().forms(),
                offer.translation().fuzzy(),
                SenderView.of(drop, offer.line()));
    }

    private static DecidedView decided(Decision decision, History history, DecisionLog log) {
        var texts = new TreeMap<String, List<String>>();
        decision.answers()
                .forEach((output, answer) -> texts.put(
                        history.output(output).path(),
                        answer.text() == null ? List.of() : answer.text().forms()));
        return new DecidedView(
                decision.batch(),
                decision.actor(),
                decision.at(),
                decision.action().label(),
                decision.entry().unit().source(),
                texts,
                log.undoneAfter(decision) != null);
    }
}
