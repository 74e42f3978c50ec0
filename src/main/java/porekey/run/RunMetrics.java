package porekey.run;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import porekey.database.Sql;
import porekey.history.state.Outcome;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/** The queue's depth is that of all replicas; the rest counts what this one did. */
@Startup
@Singleton
public class RunMetrics {
    private final MeterRegistry registry;
    private final Timer duration;

    RunMetrics(MeterRegistry registry, Sql sql) {
        this.registry = registry;
        this.duration = Timer.builder("porekey.run.duration")
                .description("From a run's start to its result")
                .register(registry);
        for (RunStatus status : List.of(RunStatus.QUEUED, RunStatus.RUNNING)) {
            Gauge.builder(
                            "porekey.queue.depth",
                            () -> sql.query(
                                            "select count(*) from run where finished_at is null and status = ?",
                                            row -> row.getLong(1),
                                            status.name())
                                    .get(0))
                    .description("Runs that have not ended")
                    .tag("status", status.label())
                    .register(registry);
        }
    }

    public void ended(RunStatus status) {
        registry.counter("porekey.runs", "status", status.label()).increment();
    }

    public void done(Duration time, Result result) {
        ended(RunStatus.DONE);
        duration.record(time);
        for (FileResult file : result.files()) {
            Map<String, Integer> counts = file.counts().asMap();
            for (Outcome outcome : Outcome.values()) {
                registry.counter("porekey.entries", "outcome", outcome.label())
                        .increment(counts.getOrDefault(outcome.label(), 0));
            }
        }
    }
}
