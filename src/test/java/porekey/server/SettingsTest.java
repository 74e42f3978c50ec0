package porekey.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void takesADatabaseAddressWithOrWithoutJdbc() {
        assertThat(Database.outside(Map.of("POREKEY_DB_URL", " "))).isEmpty();
        assertThat(outside("postgres://db:5433/game").url()).isEqualTo("jdbc:postgresql://db:5433/game");
    }

    @Test
    void neverRepeatsAPassword() {
        assertThat(outside("jdbc:postgresql://db/game?password=secret")).hasToString("jdbc:postgresql://db/game");
        assertThatThrownBy(() -> outside("postgres://user:secret@db/game"))
                .hasMessageContaining("POREKEY_DB_PASSWORD")
                .hasMessageNotContaining("secret");
    }

    @Test
    void namesTheSettingThatIsWrongOrMissing() {
        assertThatThrownBy(() -> outside("mysql://db/game")).hasMessageContaining("POREKEY_DB_URL must look like");
        assertThatThrownBy(() -> ServiceSettings.from(Map.of("POREKEY_PUBLIC_URL", "https://studio.example/porekey")))
                .hasMessageContaining("without a path");
        assertThatThrownBy(() -> ServiceSettings.from(Map.of("POREKEY_OIDC_URL", "https://id.example")))
                .hasMessageContaining("POREKEY_OIDC_CLIENT_ID");
    }

    @Test
    void trustsNoProxyAndNoProviderUnlessTold() {
        assertThat(ServiceSettings.from(Map.of())).isEmpty();
    }

    private static Database outside(String url) {
        return Database.outside(Map.of("POREKEY_DB_URL", url)).orElseThrow();
    }
}
