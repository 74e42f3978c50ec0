package porekey.rekey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import porekey.formats.po.Catalog;
import porekey.formats.po.Refusal;
import porekey.history.Export;
import porekey.intake.Intake;
import porekey.intake.Limits;
import porekey.parallel.Background;

/** Reads a job's files side by side. One refused drop does not stop the others. */
public final class JobFiles {
    private final Template template;
    private final List<Drop> drops = new ArrayList<>();
    private final List<Intake.Refused> refused = new ArrayList<>();

    /**
     * Throws a {@link Refusal} if a template or an old one is refused.
     *
     * @param lastBuild gives the export that the project's outputs were last made from
     */
    public JobFiles(
            TemplateInputs templates,
            List<Delivery> deliveries,
            Supplier<Export> lastBuild,
            Limits limits,
            Progress progress) {
        // The first drop is read beside the template, since most jobs have no other.
        Supplier<List<ReadResult<Catalog>>> firstCatalog = Background.start(() -> deliveries.stream()
                .limit(1)
                .filter(first -> !first.isLanguageOnly())
                .map(first -> ReadResult.of(() -> first.file().catalog(first.encoding(), limits)))
                .toList());
        ReadResult<Template> read = ReadResult.of(() -> Template.read(templates, limits));
        List<ReadResult<Catalog>> firstRead = firstCatalog.get();
        template = read.get();
        DropReader ofDrops = DropReader.of(limits, template, templates);
        DropReader ofOutputs = deliveries.stream().anyMatch(Delivery::editedOutput)
                ? DropReader.ofOutputs(limits, template, lastBuild.get())
                : ofDrops;
        var done = new AtomicInteger(1);
        List<ReadResult<Drop>> attempts = IntStream.range(0, deliveries.size())
                .parallel()
                .mapToObj(i -> {
                    Delivery delivery = deliveries.get(i);
                    DropReader reader = delivery.editedOutput() ? ofOutputs : ofDrops;
                    ReadResult<Drop> attempt = ReadResult.of(() -> i < firstRead.size()
                            ? reader.from(delivery, firstRead.get(i)::get)
                            : reader.read(delivery));
                    progress.report(Progress.Stage.READING, done.incrementAndGet(), deliveries.size() + 1);
                    return attempt;
                })
                .toList();
        for (int i = 0; i < attempts.size(); i++) {
            Delivery delivery = deliveries.get(i);
            Refusal refusal = attempts.get(i).refusal();
            if (refusal == null) {
                drops.add(attempts.get(i).get());

            } else {
                refused.add(new Intake.Refused(
                        template.outputPath(delivery.catalog(), delivery.file().path()), refusal.problem()));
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
