package porekey.api.access;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.access.Tokens;
import porekey.access.Tokens.IssuedToken;
import porekey.access.Tokens.NewToken;
import porekey.access.Tokens.TokenInfo;
import porekey.project.Page;
import porekey.project.Projects;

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
    public Page<TokenInfo> listTokens(String slug) {
        List<TokenInfo> all = tokens.list(projects.get(slug, Role.LEAD).id());
        return new Page<>(all, all.size(), null);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @Operation(
            summary = "Create a token",
            description = "For leads, but not their tokens. It lasts `days`: 90 unless told, and at most 730.")
    @APIResponse(responseCode = "201", description = "The token, shown only this once")
    public IssuedToken createToken(String slug, @Nullable NewToken body) {
        return tokens.issue(projects.get(slug, Role.LEAD).id(), body == null ? new NewToken(null, null, null) : body);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token", description = "For leads, but not their tokens.")
    public void revokeToken(String slug, long id) {
        tokens.revoke(projects.get(slug, Role.LEAD).id(), id);
    }
}
