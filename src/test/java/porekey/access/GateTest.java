package porekey.access;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GateTest {
    @Test
    void theApiAnswersStrangersWithAProblem() {
        for (var request : java.util.List.of(given(), Logins.bearer("wrong"), Logins.bearer(""), Logins.browser("x"))) {
            request.get("/api/v1/projects")
                    .then()
                    .statusCode(401)
                    .contentType("application/problem+json")
                    .header("WWW-Authenticate", "Bearer")
                    .body("status", equalTo(401));
        }
    }

    @Test
    void healthIsOpenAndMetricsNeedAToken() {
        given().get("/q/health/ready").then().statusCode(200);
        given().get("/q/metrics").then().statusCode(401);
        Logins.administrator().get("/q/metrics").then().statusCode(200).body(containsString("jvm_memory"));
    }
}
