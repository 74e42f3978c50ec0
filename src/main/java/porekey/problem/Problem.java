package porekey.problem;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;

@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "Why a request failed, as RFC 9457 describes it.")
public record Problem(
        @Schema(examples = "about:blank") String type,
        @Schema(examples = "Unprocessable Content") String title,
        @Schema(examples = "422") int status,

        @Schema(description = "The cause and the remedy, for people.")
        String detail,

        @Schema(description = "A stable name, for programs.", examples = "invalid")
        String code,

        @Schema(description = "The file that was refused.") @Nullable
        String file,

        @Schema(description = "Its line, from 1; 0 for the whole file.") @Nullable
        Integer line,

        @Schema(description = "The detail without the file and the line.") @Nullable
        String cause,

        @Schema(description = "Every file that was refused.") @Nullable
        List<Warning> refused,

        @Schema(description = "Who decided the item first.") @Nullable
        String decidedBy,

        @Schema(description = "The id of their decision.") @Nullable
        Long decision) {

    public static final String MEDIA_TYPE = "application/problem+json";
    private static final String TYPE = "about:blank";

    public static Problem of(int status, String code, String detail) {
        return new Problem(TYPE, title(status), status, detail, code, null, null, null, null, null, null);
    }

    /** About the first of the files. */
    public static Problem refused(List<Warning> files) {
        Warning first = files.get(0);
        return new Problem(
                TYPE,
                title(422),
                422,
                first.describe(),
                first.code(),
                first.file(),
                first.line(),
                first.message(),
                List.copyOf(files),
                null,
                null);
    }

    public static Problem alreadyDecided(String detail, String actor, long decision) {
        return new Problem(TYPE, title(409), 409, detail, "already-decided", null, null, null, null, actor, decision);
    }

    public Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }

    static String title(int status) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return switch (status) {
            case 422 -> "Unprocessable Content";
            case 507 -> "Insufficient Storage";
            default -> known == null ? "Error" : known.getReasonPhrase();
        };
    }
}
