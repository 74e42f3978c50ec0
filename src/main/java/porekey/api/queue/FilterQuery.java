package porekey.api.queue;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.problem.Rejection;
import porekey.queue.Filter;
import porekey.review.Review;

/** The filters that the lists of a run's entries share. The fields describe them; {@link Filter#read} reads them. */
public class FilterQuery {
    private static final List<String> NAMES =
            List.of("reason", "edit", "minScore", "maxScore", "file", "language", "catalog", "folder", "q", "note");

    @Context
    @SuppressWarnings("NullAway.Init")
    UriInfo uri;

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
    void rejectOthers() {
        for (String name : uri.getQueryParameters().keySet()) {
            if (!NAMES.contains(name)) {
                throw Rejection.badRequest(
                        "There is no filter '" + name + "'. The filters are " + String.join(", ", NAMES) + ".");
            }
        }
    }

    Filter toFilter(Review review, @Nullable String outcome) {
        Function<String, @Nullable String> query = uri.getQueryParameters()::getFirst;
        return Filter.read(
                name -> name.equals("outcome") ? outcome : NAMES.contains(name) ? query.apply(name) : null,
                review.notes());
    }
}
