package porekey.web;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import porekey.history.Action;
import porekey.history.Reason;
import porekey.match.Edit;
import porekey.project.files.StoredFile;
import porekey.queue.CountedEntries;
import porekey.queue.RulesTrial;
import porekey.report.Changes;
import porekey.request.QueryWords;
import porekey.run.RunStatus;

/** The pages' words for the core's terms. */
@TemplateExtension
final class PageWording {
    private PageWording() {}

    @TemplateExtension(namespace = "terms")
    static List<Reason> reasons() {
        return List.of(Reason.values());
    }

    @TemplateExtension(namespace = "terms")
    static List<Edit.Kind> edits() {
        return List.of(Edit.Kind.values());
    }

    @TemplateExtension(namespace = "terms")
    static List<CountedEntries> tallies() {
        return List.of(CountedEntries.values());
    }

    static String title(Edit.Kind kind) {
        return kind == Edit.Kind.NONE ? "Same source" : capitalized(kind.label());
    }

    static String title(StoredFile.Kind kind) {
        return capitalized(QueryWords.of(kind).replace('-', ' '));
    }

    static String title(RulesTrial.Effect effect) {
        return effect == RulesTrial.Effect.QUEUE ? "Queue only" : capitalized(QueryWords.of(effect));
    }

    static String title(Reason reason) {
        return capitalized(reason.label().replace('-', ' '));
    }

    static String question(Reason reason) {
        return switch (reason) {
            case AMBIGUOUS -> "This source has different translations. Which one belongs here?";
            case EDITED -> "The source changed. Do the old translations still hold?";
            case NEW_USE -> "This short source is new in this place. Does it mean the same here?";
            case CONFLICT -> "Two finished translations disagree. Which one is right?";
            case DAMAGED -> "This entry could not be read for sure. Is the best reading right?";
        };
    }

    static String title(CountedEntries tally) {
        return switch (tally) {
            case RETRANSLATE -> "To retranslate";
            case IDENTICAL -> "Same as source";
            default -> capitalized(tally.label());
        };
    }

    static String meaning(CountedEntries tally) {
        return switch (tally) {
            case KEPT -> "Same key, same source";
            case REKEYED -> "Same source under a new key";
            case REUSED -> "All translations of this source agree";
            case REVIEWED -> "Accepted or corrected by a person, or patched by a rule";
            case PENDING -> "Waits for a person";
            case UNTRANSLATED -> "Needs a translator";
            case FUZZY -> "Flagged as unfinished by a translator";
            case RETRANSLATE -> "Sent back to the translator";
            case IDENTICAL -> "The translation repeats its source";
            case FINDINGS -> "The translation fails a check";
        };
    }

    static String done(Action action) {
        return switch (action) {
            case ACCEPT -> "Accepted";
            case RETRANSLATE -> "Sent to retranslate";
            case REJECT -> "Rejected";
        };
    }

    static String tone(Action action) {
        return switch (action) {
            case ACCEPT -> "good";
            case RETRANSLATE -> "info";
            case REJECT -> "bad";
        };
    }

    static String tone(Edit.Kind kind) {
        return switch (kind) {
            case NONE -> "";
            case COSMETIC -> "good";
            case WORDING -> "warn";
            case RISKY -> "bad";
        };
    }

    static String tone(RunStatus status) {
        return switch (status) {
            case QUEUED, RUNNING -> "info";
            case DONE -> "good";
            case FAILED -> "bad";
            case CANCELLED -> "";
        };
    }

    static String tone(Changes.Kind kind) {
        return switch (kind) {
            case LOST -> "bad";
            case CHANGED -> "warn";
            case GAINED -> "good";
        };
    }

    static String capitalized(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
