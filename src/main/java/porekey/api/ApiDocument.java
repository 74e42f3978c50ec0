package porekey.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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

    private static final Map<String, Common> PARAMETERS = Map.ofEntries(
            Map.entry("slug", new Common("The project's slug.", "my-game")),
            Map.entry("id", new Common("The id that an earlier answer gave.", 1)),
            Map.entry("limit", new Common("The most items to give: 50 unless told, and never over 1000.", 100)),
            Map.entry("cursor", new Common("The `next` of the page before.", "49")),
            Map.entry("confirm", new Common("The slug or id of what is deleted, once more.", "my-game")),
            Map.entry("name", new Common("The account's name.", "reviewer")),
            Map.entry("project", new Common("Only this project.", "my-game")),
            Map.entry("item", new Common("An entry's id in this run.", 3)),
            Map.entry("string", new Common("An item's `string`.", 12)),
            Map.entry("group", new Common("A group's id, from the list of groups.", "ambiguous")),
            Map.entry("file", new Common("The path of one output.", "de/Game.po")));

    // The routes read these as text, to explain a bad one.
    private static final Set<String> NUMBERS = Set.of("limit", "minScore", "maxScore", "since", "version", "like");
    private static final Set<String> FLAGS = Set.of("obsolete", "resolved");

    @Override
    public Parameter filterParameter(Parameter parameter) {
        String name = String.valueOf(parameter.getName());
        if (NUMBERS.contains(name) || FLAGS.contains(name)) {
            parameter.setSchema(OASFactory.createSchema()
                    .addType(FLAGS.contains(name) ? Schema.SchemaType.BOOLEAN : Schema.SchemaType.INTEGER));
        }
        Common common = PARAMETERS.get(name);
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
    public Schema filterSchema(Schema schema) {
        return schema.getRef() == null ? schema : schema.ref(publicName(schema.getRef()));
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        var schemas = new TreeMap<String, Schema>();
        api.getComponents().getSchemas().forEach((name, schema) -> schemas.put(publicName(name), schema));
        // Each list has a page of its own type, and nothing refers to the bare one.
        schemas.remove("Page");
        api.getComponents().setSchemas(schemas);
        api.getComponents()
                .setSecuritySchemes(Map.of(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")));
        api.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));
    }

    /** Generated clients take their class names from the schemas, so those must not follow ours. */
    private static String publicName(String name) {
        return name.replaceFirst("(View|Info)$", "").replaceFirst("\\bPage(\\w+)$", "$1Page");
    }
}
