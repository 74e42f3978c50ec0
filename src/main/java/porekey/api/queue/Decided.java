package porekey.api.queue;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestResponse;

/** The answer to a batch of decisions. */
public record Decided(
        @Schema(description = "What undoes the batch.", examples = "1")
        long id) {
    public RestResponse<Decided> toResponse() {
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, this)
                .header("Location", "/api/v1/decisions/" + id)
                .build();
    }
}
