package porekey.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class ProblemMapperTest {
    @Test
    void losingARaceForAUniqueValueIsAConflict() {
        var failure = new IllegalStateException(new SQLException("duplicate key", "23505"));
        assertThat(ProblemMapper.describe(failure).status()).isEqualTo(409);
    }
}
