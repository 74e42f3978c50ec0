package porekey.problem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.logging.Log;
import io.vertx.core.http.HttpClosedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.handlers.FormBodyHandler;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;

/** Turns whatever a route throws into a {@link Problem}. */
class ProblemMapper {
    private static final String NUL_IN_TEXT = "22021";
    private static final String PARENT_ROW_GONE = "23503";
    private static final String ALREADY_THERE = "23505";

    @ServerExceptionMapper
    Response anyFailure(Throwable failure) {
        return describe(failure, isReadingForm(CurrentRequestManager.get())).toResponse();
    }

    // Named, to take the place of the framework's own mapper.
    @ServerExceptionMapper
    Response mismatchedJson(MismatchedInputException failure) {
        return anyFailure(failure);
    }

    static Problem describe(Throwable failure, boolean readingForm) {
        Optional<Outage> outage = Outage.behind(failure);
        if (outage.isPresent()) {
            Log.warn(outage.get().explain(failure));
            return outage.get().problem();
        }
        for (Throwable cause : Outage.causes(failure)) {
            if (cause instanceof Rejection rejection) {
                return rejection.problem();
            } else if (cause instanceof Refusal refusal) {
                return Problem.refused(List.of(refusal.problem()));
            } else if (cause instanceof JsonProcessingException json && isAboutRequest(failure)) {
                return Problem.of(400, "bad-json", describeJson(json));
            } else if (cause instanceof SQLException sql && NUL_IN_TEXT.equals(sql.getSQLState())) {
                return Problem.of(400, "bad-request", "The request holds a NUL character. Leave it out.");
            } else if (cause instanceof SQLException sql && PARENT_ROW_GONE.equals(sql.getSQLState())) {
                return Problem.of(409, "deleted", "Someone deleted this while the request was under way.");
            } else if (cause instanceof SQLException sql && ALREADY_THERE.equals(sql.getSQLState())) {
                return Problem.of(409, "already-exists", "Someone created this while the request was under way.");
            } else if (cause instanceof HttpClosedException || cause instanceof BrokenOff) {
                return Problem.of(400, "broken-off", "The connection was closed before the request was over.");
            } else if (cause instanceof IOException && "Request too large".equals(cause.getMessage())) {
                return Problem.of(413, "too-large", "The upload is larger than the service takes. Send it in parts.");
            }
        }
        if (failure instanceof WebApplicationException http) {
            return describeHttp(http);
        } else if (readingForm) {
            return Problem.of(400, "bad-form", "The form's body is malformed or cut short.");
        }
        Log.error("A request failed", failure);
        return Problem.of(500, "internal-error", "Something went wrong in the service. Its log has the cause.");
    }

    /** The form parser throws plain I/O and runtime exceptions. But until it is done, no route of ours has run. */
    private static boolean isReadingForm(@Nullable ResteasyReactiveRequestContext request) {
        if (request == null || request.getTarget() == null || request.getFormData() != null) {
            return false;
        }
        String type = String.valueOf(request.serverRequest().getRequestHeader(HttpHeaders.CONTENT_TYPE));
        return type.matches("(?i)(multipart/form-data.*boundary=|application/x-www-form-urlencoded).*")
                && Stream.of(request.getTarget().getHandlerChain()).anyMatch(FormBodyHandler.class::isInstance);
    }

    private static boolean isAboutRequest(Throwable failure) {
        return failure instanceof WebApplicationException || failure instanceof JsonProcessingException;
    }

    private static Problem describeHttp(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        String title = Problem.title(status);
        String message = failure.getMessage();
        // One sentence for every 404, so that a hidden project and a missing one look alike.
        String detail = status == 404
                ? "There is nothing at this address."
                : message == null || message.startsWith("HTTP ") ? title + "." : message;
        return Problem.of(status, title.toLowerCase(Locale.ROOT).replace(' ', '-'), detail);
    }

    private static String describeJson(JsonProcessingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "There is no field '" + unknown.getPropertyName() + "'. The fields are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ".";
        } else if (failure instanceof MismatchedInputException mismatch) {
            String field = mismatch.getPath().stream().map(ProblemMapper::step).collect(Collectors.joining());
            return (field.isEmpty() ? "The body" : "The field " + field.replaceFirst("^\\.", ""))
                    + " has the wrong kind of value. /q/openapi describes the right one.";
        }
        JsonLocation at = failure.getLocation();
        return "The body is not valid JSON"
                + (at == null ? "." : " at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".");
    }

    private static String step(JsonMappingException.Reference step) {
        return step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName();
    }
}
