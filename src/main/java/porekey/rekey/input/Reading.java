package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.history.Export;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.po.Catalog;
import porekey.po.Refusal;

/** Reads a job's files side by side. One refused drop does not stop the others. */
public final class Reading {
    private final Template template;
    private final List<Drop> drops = new ArrayList<>();
    private final List<Intake.Refused> refused = new ArrayList<>();

    /** A value, or why there is none. A refusal that is thrown across threads would arrive wrapped or out of turn. */
    private record Attempt<T>(@Nullable T value, @Nullable Refusal refusal) {
        static <T> Attempt<T> of(Supplier<T> work) {
            try {
                return new Attempt<>(work.get(), null);
            } catch (Refusal refusal) {
                return new Attempt<>(null, refusal);
            }
        }

        T get() {
            if (refusal != null) {
                throw refusal;
            }
            return Objects.requireNonNull(value);
        }
    }

    /**
     * Throws a {@link Refusal} if the template or the old one is refused.
     *
     * @param lastBuild gives the export that the project's outputs were last made from
     */
    public Reading(
            InputFile templateFile,
            @Nullable InputFile old,
            List<Delivery> deliveries,
            Supplier<Export> lastBuild,
            Limits limits,
            Progress progress) {
        // The first drop is read beside the template, since most jobs have no other.
        ForkJoinTask<List<Attempt<Catalog>>> firstCatalog = ForkJoinTask.adapt(() -> deliveries.stream()
                        .limit(1)
                        .map(first -> Attempt.of(() -> first.file().catalog(first.encoding(), limits)))
                        .toList())
                .fork();
        Attempt<Template> read = Attempt.of(() -> Template.read(templateFile, old != null, limits));
        List<Attempt<Catalog>> firstRead = firstCatalog.join();
        template = read.get();
        var reader = new DropReader(limits, template, old == null ? null : new OldTemplate(old.catalog(null, limits)));
        DropReader ofOutputs = deliveries.stream().anyMatch(Delivery::editedOutput)
                ? DropReader.ofOutputs(limits, template, lastBuild.get())
                : reader;

        var done = new AtomicInteger(1);
        List<Attempt<Drop>> attempts = IntStream.range(0, deliveries.size())
                .parallel()
                .mapToObj(i -> {
                    Delivery delivery = deliveries.get(i);
                    Attempt<Drop> attempt = Attempt.of(() -> (delivery.editedOutput() ? ofOutputs : reader)
                            .from(
                                    delivery,
                                    i == 0
                                            ? firstRead.get(0).get()
                                            : delivery.file().catalog(delivery.encoding(), limits)));
                    progress.report(Progress.Stage.READING, done.incrementAndGet(), deliveries.size() + 1);
                    return attempt;
                })
                .toList();
        for (int i = 0; i < attempts.size(); i++) {
            Refusal refusal = attempts.get(i).refusal();
            if (refusal == null) {
                drops.add(attempts.get(i).get());
            } else {
                refused.add(new Intake.Refused(deliveries.get(i).file().path(), refusal.problem()));
            }
        }
    }

    public Template template() {
        return template;
    }

    public List<Drop> drops() {
        return drops;
    }

    public List<Intake.Refused> refused() {
        return refused;
    }
}
