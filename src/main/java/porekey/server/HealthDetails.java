package porekey.server;

import io.smallrye.health.api.HealthContentFilter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;

/** Anyone may ask for the health, and the driver's message names the database's host and user. The log has it. */
@ApplicationScoped
class HealthDetails implements HealthContentFilter {
    @Override
    public JsonObject filter(JsonObject health) {
        JsonArrayBuilder checks = Json.createArrayBuilder();
        for (JsonObject check : health.getJsonArray("checks").getValuesAs(JsonObject.class)) {
            boolean up = check.getString("status").equals("UP");
            checks.add(
                    up ? check : Json.createObjectBuilder(check).remove("data").build());
        }
        return Json.createObjectBuilder(health).add("checks", checks).build();
    }
}
