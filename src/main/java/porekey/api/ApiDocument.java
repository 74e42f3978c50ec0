package porekey.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Says once in the OpenAPI document what holds for every route. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    private record Common(String description, Object example) {}

    private static final Map<String, Common> PARAMETERS = Map.of(
            "slug", new Common("The project's slug.", "my-game"),
            "id", new Common("The id that an earlier answer gave.", 1),
            "limit", new Common("The most items to give: 50 unless told, and never over 1000.", 100),
            "cursor", new Common("The `next` of the page before.", "49"),
            "confirm", new Common("The slug or id of what is deleted, once more.", "my-game"),
            "name", new Common("The account's name.", "reviewer"),
            "project", new Common("Only this project.", "my-game"),
            "item", new Common("An entry's id in this run.", 3),
            "group", new Common("A group's id, from the list of groups.", "ambiguous"),
            "file", new Common("The path of one output.", "de/Game.po"));

    @Override
    public Parameter filterParameter(Parameter parameter) {
        Common common = parameter.getName() == null ? null : PARAMETERS.get(parameter.getName());
        if ("limit".equals(parameter.getName())) {
            // The routes read it as text, to explain a bad one.
            parameter.setSchema(OASFactory.createSchema().addType(Schema.SchemaType.INTEGER));
        }
        return common == null || parameter.getDescription() != null
                ? parameter
                : parameter.description(common.description()).example(common.example());
    }

    @Override
    public Operation filterOperation(Operation operation) {
        operation
                .getResponses()
                .addAPIResponse("default", OASFactory.createAPIResponse().ref("Problem"));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getComponents()
                .setSecuritySchemes(Map.of(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")));
        api.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));
    }
}
