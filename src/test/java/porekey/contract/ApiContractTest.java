package porekey.contract;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.ArrayList;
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

    private static JsonNode document() throws IOException {
        return Snapshot.JSON.readTree(
                get("/q/openapi?format=json").then().statusCode(200).extract().asByteArray());
    }
}
