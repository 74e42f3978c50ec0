package porekey.api.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.access.account.Tokens;
import porekey.access.account.Tokens.IssuedToken;
import porekey.access.account.Tokens.NewToken;
import porekey.access.account.Tokens.TokenInfo;
import porekey.project.Projects;
import porekey.request.Page;
import porekey.request.Paging;

@Path("/api/v1/projects/{slug}/tokens")
@Tag(name = "Access")
public class TokensResource {
    private final Projects projects;
    private final Tokens tokens;

    TokensResource(Projects projects, Tokens tokens) {
        this.projects = projects;
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "List a project's tokens", description = "For leads, but not their tokens.")
    public Page<TokenInfo> listTokens(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        return Paging.of(limit, cursor)
                .byPosition(tokens.list(projects.get(slug, Role.LEAD).id()));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Create a token",
            description = "For leads, but not their tokens. It lasts `days`: 90 unless told, and at most 730.")
    @APIResponse(
            responseCode = "201",
            description = "The token, shown only this once",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = IssuedToken.class)))
    public IssuedToken createToken(String slug, @Nullable NewToken body) {
        return tokens.issue(
                projects.get(slug, Role.LEAD).id(), body == null ? new NewToken(null, null, null, null) : body);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token", description = "For leads, but not their tokens.")
    public void revokeToken(String slug, long id) {
        tokens.revoke(projects.get(slug, Role.LEAD).id(), id);
    }
}
