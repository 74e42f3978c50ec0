package porekey.api.queue;

import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;
import porekey.queue.Filter;
import porekey.review.Review;

/** The filters that the lists of a run's entries share. */
public class FilterQuery {
    private static final List<String> NAMES =
            List.of("reason", "edit", "minScore", "maxScore", "file", "language", "catalog", "folder", "q", "note");

    @Parameter(description = "`ambiguous`, `edited`, `new-use`, `conflict` or `damaged`.", example = "edited")
    @RestQuery
    @Nullable
    String reason;

    @Parameter(
            description = "How the best candidate's source differs: `none`, `cosmetic`, `wording` or `risky`.",
            example = "cosmetic")
    @RestQuery
    @Nullable
    String edit;

    @Parameter(description = "The best candidate's lowest score.", example = "100")
    @RestQuery
    @Nullable
    String minScore;

    @Parameter(description = "The best candidate's highest score.", example = "200")
    @RestQuery
    @Nullable
    String maxScore;

    @RestQuery
    @Nullable
    String file;

    @Parameter(description = "The language of some outputs.", example = "de")
    @RestQuery
    @Nullable
    String language;

    @Parameter(description = "The name of one of the game's catalogs.")
    @RestQuery
    @Nullable
    String catalog;

    @Parameter(description = "A folder that holds one of the entry's locations.", example = "/Game/UI")
    @RestQuery
    @Nullable
    String folder;

    @Parameter(description = "Text in the key, source, locations or translation, in any case.", example = "lantern")
    @RestQuery
    @Nullable
    String q;

    @Parameter(description = "Only strings with an open note: `any`, or `question`.", example = "question")
    @RestQuery
    @Nullable
    String note;

    /** Passing over a misspelt filter would decide more than was meant. */
    static void rejectOthers(Set<String> parameters) {
        for (String name : parameters) {
            if (!NAMES.contains(name)) {
                throw Rejection.badRequest(
                        "There is no filter '" + name + "'. The filters are " + String.join(", ", NAMES) + ".");
            }
        }
    }

    Filter toFilter(Review review, @Nullable String outcome) {
        return Filter.read(
                name -> switch (name) {
                    case "outcome" -> outcome;
                    case "reason" -> reason;
                    case "edit" -> edit;
                    case "minScore" -> minScore;
                    case "maxScore" -> maxScore;
                    case "file" -> file;
                    case "language" -> language;
                    case "catalog" -> catalog;
                    case "folder" -> folder;
                    case "q" -> q;
                    case "note" -> note;
                    default -> null;
                },
                review.notes());
    }
}
