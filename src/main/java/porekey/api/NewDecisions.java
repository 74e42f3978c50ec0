package porekey.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.problem.Rejection;
import porekey.rekey.decision.Choice;
import porekey.request.QueryWords;

public record NewDecisions(
        @Schema(required = true) @Nullable List<NewDecision> decisions) {

    public record NewDecision(
            // Read as text, so that a malformed id is a 422, as an unknown one is.
            @Schema(
                    required = true,
                    type = SchemaType.INTEGER,
                    description = "Any entry's id, pending or not.",
                    examples = "3")
            @Nullable
            String item,

            @Schema(
                    required = true,
                    enumeration = {"accept", "retranslate", "reject"},
                    examples = "accept")
            @Nullable
            String action,

            @Schema(description = "One of the item's candidates. Needed to accept, unless there are translations.")
            @Nullable
            String candidate,

            @Schema(
                    description =
                            "Only for these paths. Without it, wherever the entry is pending, in later languages too.",
                    examples = "[\"de/Game.po\"]")
            @Nullable
            List<String> files,

            @Schema(description = "Corrected texts, by path.", examples = "{\"de/Game.po\": [\"Öffnen\"]}") @Nullable
            Map<String, List<String>> translations,

            @Schema(description = "Take the place of a decision that is in force, where the answer would be 409.")
            @Nullable
            Boolean again,

            @Schema(description = "Accept the candidate's `patches`, not its `translations`.") @Nullable
            Boolean patched) {

        Choice toChoice() {
            Integer id = QueryWords.number("item", item);
            Action answer = QueryWords.choice("action", action, Action.class);
            if (id == null || answer == null) {
                throw Rejection.invalid("Each decision needs an item and an action.");
            }
            Map<String, List<String>> texts = translations == null ? Map.of() : translations;
            if (hasNull(texts.values()) || (files != null && hasNull(files))) {
                throw Rejection.invalid("Item " + id + " has a null among its files or translations.");
            }
            return new Choice(
                    id, answer, candidate, files, texts, Boolean.TRUE.equals(again), Boolean.TRUE.equals(patched));
        }
    }

    List<Choice> toChoices() {
        if (decisions != null && hasNull(decisions)) {
            throw Rejection.invalid("There is a null among the decisions.");
        }
        return decisions == null
                ? List.of()
                : decisions.stream().map(NewDecision::toChoice).toList();
    }

    private static boolean hasNull(Collection<?> values) {
        return values.stream().anyMatch(Objects::isNull);
    }
}
