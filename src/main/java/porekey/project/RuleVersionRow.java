package porekey.project;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "rule_version")
class RuleVersionRow extends PanacheEntityBase {
    static final String DEFAULTS = "{\"format\": 1}";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long projectId;
    int version;
    String rules;
    String author;
    Instant createdAt;

    static RuleVersionRow add(long projectId, int version, String rules, String author, Instant createdAt) {
        var row = new RuleVersionRow();
        row.projectId = projectId;
        row.version = version;
        row.rules = rules;
        row.author = author;
        row.createdAt = createdAt;
        row.persist();
        return row;
    }
}
