package porekey.server;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Gives every {@code @QuarkusTest} the embedded PostgreSQL that {@code serve} runs. All tests share its data. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
    public static final String ADMIN_TOKEN = "token-for-tests-only";

    private Path folder;
    private EmbeddedDatabase embedded;

    @Override
    public Map<String, String> start() {
        try {
            EarlyLogs.discard();
            folder = Files.createTempDirectory("porekey-test");
            embedded = EmbeddedDatabase.tryStart(new DataFolder(folder)).orElseThrow();
            new Schema(embedded.database()).migrate();
            var settings = new HashMap<>(embedded.database().quarkusSettings());
            settings.put("porekey.admin-token", ADMIN_TOKEN);
            settings.put("porekey.webhook-allow", "127.0.0.1");
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void stop() {
        try {
            if (embedded != null) {
                embedded.close();
            }
            DataFolder.remove(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
