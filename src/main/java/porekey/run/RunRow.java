package porekey.run;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import porekey.project.StoredJson;

@Entity
@Table(name = "run")
@DynamicUpdate
class RunRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long projectId;

    @Formula("(select p.slug from project p where p.id = project_id)")
    String slug;

    @Enumerated(EnumType.STRING)
    RunStatus status;

    int attempt;
    int deaths;
    int progress;
    boolean replaces;

    @Nullable
    String counts;

    @Nullable
    String error;

    @Nullable
    Integer ruleVersion;

    String rules;
    String options;
    String passedOver;

    @Nullable
    String idempotencyKey;

    String requestDigest;
    String createdBy;
    Instant createdAt;

    @Nullable
    Instant finishedAt;

    void end(RunStatus how, Instant now) {
        status = how;
        finishedAt = now;
        progress = how == RunStatus.DONE ? 100 : progress;
    }

    Run toRun() {
        return new Run(
                id,
                projectId,
                slug,
                status,
                progress,
                error,
                ruleVersion,
                StoredJson.read(options, RunOptions.class),
                StoredJson.read(passedOver, PassedOver.class),
                idempotencyKey,
                createdBy,
                createdAt,
                finishedAt,
                counts == null ? null : StoredJson.read(counts, RunCounts.class));
    }
}
