package porekey.server;

import java.sql.SQLException;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jspecify.annotations.Nullable;

/** The migrations. They run before Quarkus does, because a restore needs them too. */
final class Schema {
    static final String HISTORY_TABLE = "flyway_schema_history";

    private final Database database;

    Schema(Database database) {
        this.database = database;
    }

    /** The version that the database has, 0 if it is empty; one from a newer porekey is refused. */
    int version() {
        MigrationInfo[] migrations = info();
        int applied = Arrays.stream(migrations)
                .filter(MigrationInfo::isApplied)
                .mapToInt(migration -> number(migration.getVersion()))
                .max()
                .orElse(0);
        if (applied > newest(migrations)) {
            throw new CannotProceed("the database belongs to a newer porekey (schema " + applied + ", this one knows "
                    + newest(migrations) + ") and was left untouched: use that version.");
        }
        return applied;
    }

    /** The version of a database that must have been used before. */
    int versionInUse() {
        int version = version();
        if (version == 0) {
            throw new CannotProceed("the database at " + database + " holds no porekey data.");
        }
        return version;
    }

    int newestVersion() {
        return newest(info());
    }

    void migrate() {
        version();
        migrateTo(MigrationVersion.LATEST);
    }

    void migrateTo(int version) {
        migrateTo(MigrationVersion.fromVersion(Integer.toString(version)));
    }

    void dropEverything() {
        try {
            flyway().cleanDisabled(false).load().clean();
        } catch (FlywayException e) {
            throw failed(e);
        }
    }

    private void migrateTo(MigrationVersion target) {
        database.requireUnicode();
        try {
            flyway().target(target).load().migrate();
        } catch (FlywayException e) {
            throw failed(e);
        }
    }

    private MigrationInfo[] info() {
        try {
            return flyway().load().info().all();
        } catch (FlywayException e) {
            throw failed(e);
        }
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(database.dataSource())
                .failOnMissingLocations(true);
    }

    private CannotProceed failed(FlywayException failure) {
        if (failure.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
            return new CannotProceed(
                    "the database at " + database + " holds another program's tables: give porekey an empty one.");
        }
        Throwable cause = failure;
        while (!(cause instanceof SQLException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return database.unusable(cause);
    }

    private static int newest(MigrationInfo[] migrations) {
        return Arrays.stream(migrations)
                .filter(migration -> migration.getState().isResolved())
                .mapToInt(migration -> number(migration.getVersion()))
                .max()
                .orElse(0);
    }

    private static int number(@Nullable MigrationVersion version) {
        return version == null ? 0 : version.getMajor().intValue();
    }
}
