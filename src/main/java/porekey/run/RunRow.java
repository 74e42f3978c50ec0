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
import porekey.database.StoredJson;

@Entity
@Table(name = "run")
@DynamicUpdate
public class RunRow extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long projectId;

    @Formula("(select p.slug from project p where p.id = project_id)")
    public String slug;

    @Enumerated(EnumType.STRING)
    public RunStatus status;

    public int attempt;
    public int deaths;
    public int progress;
    public boolean replaces;

    @Nullable
    String counts;

    @Nullable
    public String error;

    @Nullable
    public Integer ruleVersion;

    public String rules;
    public String options;
    public String passedOver;

    @Nullable
    public String idempotencyKey;

    public String requestDigest;
    public String createdBy;
    public Instant createdAt;

    @Nullable
    Instant finishedAt;

    public void end(RunStatus how, Instant now) {
        status = how;
        finishedAt = now;
        progress = how == RunStatus.DONE ? 100 : progress;
    }

    public Run toRun() {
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
