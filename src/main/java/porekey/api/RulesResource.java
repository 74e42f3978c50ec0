package porekey.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.match.RuleSet;
import porekey.match.rules.RuleSetJson;
import porekey.project.Projects;
import porekey.project.RuleSets;
import porekey.project.RuleVersion;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;

@Path("/api/v1/projects/{slug}/rules")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rules")
public class RulesResource {

    private static final String EXAMPLE = """
            {"format": 1, "rewrites": [{"field": "location", "from": "/Game/Old/", "to": "/Game/New/", "regex": false}]}""";

    private final Projects projects;
    private final RuleSets ruleSets;

    RulesResource(Projects projects, RuleSets ruleSets) {
        this.projects = projects;
        this.ruleSets = ruleSets;
    }

    @Schema(name = "RuleVersion")
    public record VersionView(
            @Schema(examples = "2") int version,
            @Schema(examples = "lead") String author,
            Instant createdAt,
            @Schema(type = SchemaType.OBJECT) @JsonRawValue String rules) {}

    @GET
    @Operation(
            summary = "Read the rule set",
            description = "It holds only what differs from the defaults. The `ETag` is its version.")
    @APIResponse(
            responseCode = "200",
            description = "The rule set",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT), example = EXAMPLE))
    public Response getRules(
            String slug,
            @Parameter(description = "An earlier version.", example = "1") @RestQuery @Nullable String version,
            @Parameter(description = "`true` spells out every setting.", example = "true") @RestQuery @Nullable
                    String resolved) {
        Integer number = QueryWords.number("version", version);
        RuleVersion rules = number == null ? ruleSets.latest(slug) : ruleSets.version(slug, number);
        return answer(rules, QueryWords.flag("resolved", resolved, false));
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Save a new version",
            description = "For leads. It changes the next run, and no earlier one. 422 names a field that is wrong.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(type = SchemaType.OBJECT),
                            example = EXAMPLE))
    @APIResponse(
            responseCode = "200",
            description = "The rule set as it was saved",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT), example = EXAMPLE))
    public Response saveRules(
            String slug,
            @Parameter(
                            description = "The `ETag` of the version that was edited; 409 if there is a newer one.",
                            example = "\"1\"")
                    @RestHeader("If-Match")
                    @Nullable
                    String basedOn,
            InputStream body)
            throws IOException {
        projects.get(slug, Role.LEAD);
        RuleSet rules = RuleSets.read(body);
        Integer version = QueryWords.number("If-Match", basedOn == null ? null : basedOn.replaceAll("^W/|[\"*]", ""));
        return answer(ruleSets.save(slug, rules, version), false);
    }

    @GET
    @Path("versions")
    @Operation(summary = "List the versions", description = "Newest first.")
    public Page<VersionView> listRuleVersions(
            String slug, @RestQuery @Nullable String limit, @RestQuery @Nullable String cursor) {
        Paging paging = Paging.of(limit, cursor);
        List<RuleVersion> all = ruleSets.versions(slug);
        return paging.page(
                        all.stream()
                                .filter(each -> each.version() < paging.below())
                                .toList(),
                        all.size(),
                        RuleVersion::version)
                .map(each -> new VersionView(
                        each.version(), each.author(), each.createdAt(), RuleSetJson.write(each.rules())));
    }

    private static Response answer(RuleVersion version, boolean resolved) {
        return Response.ok(resolved ? RuleSetJson.writeResolved(version.rules()) : RuleSetJson.write(version.rules()))
                .tag(Integer.toString(version.version()))
                .build();
    }
}
