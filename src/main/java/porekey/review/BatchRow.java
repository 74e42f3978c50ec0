package porekey.review;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "decision_batch")
class BatchRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long projectId;
    long runId;
    long revision;
    int size;
    String actor;
    Instant madeAt;

    @Nullable
    String undoneBy;

    @Nullable
    Instant undoneAt;

    @Nullable
    Integer undoneAfter;
}
