package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
    /** Its failures are dropped in use, so only this would show one. */
    @Test
    void goesThroughUniqueSourcesTwinsEditsAndOrphans() {
        assertThat(Rehearsal.run().counts().asMap())
                .containsEntry("rekeyed", 3)
                .containsEntry("pending", 1)
                .containsEntry("orphaned", 2);
    }
}
