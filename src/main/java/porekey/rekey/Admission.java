package porekey.rekey;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import porekey.intake.InputFile;
import porekey.intake.Language;
import porekey.po.Catalog;
import porekey.po.Refusal;
import porekey.rekey.input.DropReader;
import porekey.rekey.input.Planner;
import porekey.rekey.input.Template;

/** Finds the drops that a run would refuse, while holding only the template and one drop at a time. */
public final class Admission {
    private record Claim(String name, Language language) {}

    private final Job job;
    private final Map<String, Claim> claims = new HashMap<>();
    private @Nullable Template template;

    /** Takes the job's template, side files and options, but not its drops. */
    public Admission(Job job) {
        this.job = job;
    }

    /** Notes a drop that was admitted in its day, and that later ones for its path will be merged with. */
    public void follow(Delivery earlier) {
        InputFile file = earlier.file();
        if (!claims.containsKey(key(file))) {
            try {
                claim(file, language(file, file.catalog(earlier.encoding(), job.limits())));
            } catch (Refusal unreadable) {
                // Past today's limits, say. That is no fault of the drops that follow it.
            }
        }
    }

    /** Throws the {@link Refusal} of this drop, or of the template or a side file. */
    public void admit(Delivery delivery) {
        Language language = template == null ? readWithTemplate(delivery) : read(delivery, template);
        Claim first = claims.get(key(delivery.file()));
        if (first != null) {
            Planner.otherLanguage(delivery.file().name(), language, first.name(), first.language())
                    .ifPresent(problem -> {
                        throw new Refusal(problem);
                    });
        }
        claim(delivery.file(), language);
    }

    private Language readWithTemplate(Delivery delivery) {
        var alone = new Job(
                job.template(),
                List.of(delivery),
                List.of(),
                job.oldTemplate(),
                job.keyMap(),
                job.rules(),
                job.options(),
                job.limits());
        Inputs inputs = Inputs.read(alone, Progress.SILENT);
        template = inputs.template();
        return inputs.plans().get(0).language();
    }

    private Language read(Delivery delivery, Template against) {
        Catalog catalog = delivery.file().catalog(delivery.encoding(), job.limits());
        // Only keys as ids can make the reader refuse a catalog, so the others are spared its indexing.
        if (job.oldTemplate() == null
                && (against.keysAsIds() || catalog.header().keysAsIds())) {
            return new DropReader(job.limits(), against, null)
                    .from(delivery, catalog)
                    .language();
        }
        return language(delivery.file(), catalog);
    }

    private void claim(InputFile file, Language language) {
        if (language.tag() != null) {
            claims.putIfAbsent(key(file), new Claim(file.name(), language));
        }
    }

    private static Language language(InputFile file, Catalog catalog) {
        return Language.of(catalog.header(), file.path(), catalog.name());
    }

    private static String key(InputFile file) {
        return file.path().toLowerCase(Locale.ROOT);
    }
}
