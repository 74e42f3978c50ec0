package porekey.contract;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiContractTest {
    @Test
    void keepsEveryReleasedRouteAndField() throws Exception {
        Snapshot.assertKept("openapi.json", document());
    }

    @Test
    void describesEveryRouteAndParameter() throws Exception {
        var undescribed = new ArrayList<String>();
        document()
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (!operation.has("summary")) {
                        undescribed.add(method + " " + path);
                    }
                    operation
                            .path("parameters")
                            .valueStream()
                            .filter(parameter -> !parameter.has("description"))
                            .forEach(parameter -> undescribed.add(path + " " + parameter.get("name")));
                }));
        assertThat(undescribed).isEmpty();
    }

    @Test
    void givesEveryRouteAnIdOfItsOwnAndEveryAnswerItsType() throws Exception {
        JsonNode paths = document().path("paths");
        List<JsonNode> operations =
                paths.valueStream().flatMap(JsonNode::valueStream).toList();

        assertThat(operations)
                .extracting(each -> each.path("operationId").asText())
                .doesNotContain("")
                .doesNotHaveDuplicates();
        assertThat(operations)
                .allSatisfy(operation -> operation
                        .path("responses")
                        .forEachEntry((status, answer) -> assertThat(answer.has("content") || answer.has("$ref"))
                                .as(status)
                                .isEqualTo(!status.equals("204"))));
    }

    @Test
    void refersOnlyToWhatItHolds() throws Exception {
        JsonNode document = document();

        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(ref -> document.at(ref.substring(1)).isMissingNode());
    }

    private static JsonNode document() throws IOException {
        return Snapshot.JSON.readTree(
                get("/q/openapi?format=json").then().statusCode(200).extract().asByteArray());
    }
}
