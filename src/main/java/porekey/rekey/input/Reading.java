package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Intake;
import porekey.po.Catalog;
import porekey.po.Refusal;
import porekey.po.Warning;
import porekey.rekey.Delivery;
import porekey.rekey.Job;
import porekey.rekey.Progress;

/** Reads a job's files side by side. One refused drop does not stop the others. */
public final class Reading {
    private final Template template;
    private final List<Drop> drops = new ArrayList<>();
    private final List<Intake.Refused> refused;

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

    public Reading(Job job, Progress progress) {
        refused = new ArrayList<>(job.refused());
        List<Intake.Refused> clashes = job.clashes();
        refused.addAll(clashes);
        Set<String> clashing = clashes.stream().map(Intake.Refused::path).collect(Collectors.toSet());
        List<Delivery> deliveries = job.drops().stream()
                .filter(delivery -> !clashing.contains(delivery.file().path()))
                .toList();
        if (deliveries.isEmpty()) {
            throw nothingLeft();
        }

        // The first drop is read beside the template, since most jobs have no other.
        Delivery first = deliveries.get(0);
        ForkJoinTask<Attempt<Catalog>> firstCatalog = ForkJoinTask.adapt(
                        () -> Attempt.of(() -> first.file().catalog(first.encoding(), job.limits())))
                .fork();
        InputFile old = job.oldTemplate();
        Attempt<Template> read =
                Attempt.of(() -> new Template(job.template(), job.template().catalog(null, job.limits()), old != null));
        Attempt<Catalog> firstRead = firstCatalog.join();
        template = read.get();
        var reader = new DropReader(
                job.limits(), template, old == null ? null : new OldTemplate(old.catalog(null, job.limits())));

        var done = new AtomicInteger(1);
        List<Attempt<Drop>> attempts = IntStream.range(0, deliveries.size())
                .parallel()
                .mapToObj(i -> {
                    Attempt<Drop> attempt = Attempt.of(
                            () -> i == 0 ? reader.from(first, firstRead.get()) : reader.read(deliveries.get(i)));
                    progress.report(Progress.Stage.READING, done.incrementAndGet(), deliveries.size() + 1);
                    return attempt;
                })
                .toList();
        for (int i = 0; i < attempts.size(); i++) {
            admit(deliveries.get(i), attempts.get(i));
        }
        if (drops.isEmpty()) {
            throw nothingLeft();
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

    private void admit(Delivery delivery, Attempt<Drop> attempt) {
        Refusal refusal = attempt.refusal();
        Optional<Warning> problem =
                refusal != null ? Optional.of(refusal.problem()) : Planner.otherLanguage(attempt.get(), drops);
        problem.ifPresentOrElse(
                cause -> refused.add(new Intake.Refused(delivery.file().path(), cause)),
                () -> drops.add(attempt.get()));
    }

    private Refusal nothingLeft() {
        if (refused.isEmpty()) {
            return new Refusal("no-drops", "the drops", 0, "there is no .po file among them.");
        }
        Warning first = refused.get(0).problem();
        String others = refused.stream()
                .skip(1)
                .map(each -> "\n" + each.problem().describe())
                .collect(Collectors.joining());
        return new Refusal(first.code(), first.file(), first.line(), first.message() + others);
    }
}
