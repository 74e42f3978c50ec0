package porekey.rekey;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import porekey.formats.po.Warning;
import porekey.history.History;
import porekey.history.record.Comparer;
import porekey.intake.Language;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.PathClashes;
import porekey.rekey.input.Template;

/** Says which drops of an upload may join a history, and where. It changes nothing. */
public final class DropAdmission {

    private record Claim(String name, Language language) {}

    private final History history;
    private final StoredOutputs stored;
    private final Template template;
    private final Comparer comparer;
    private final RunContext context;
    private final Map<String, Claim> claims = new HashMap<>();
    // The drops that fit no string of the catalog, and why it is thought so.
    private final Map<Drop, Warning> strangers = new LinkedHashMap<>();
    private boolean anyFits;

    public DropAdmission(History history, Template template, Job job, RunContext context) {
        this(history, template, new RuleComparer(job, context), context);
    }

    DropAdmission(History history, Template template, Comparer comparer, RunContext context) {
        this.history = history;
        this.template = template;
        this.comparer = comparer;
        this.context = context;
        stored = new StoredOutputs(history);
    }

    public StoredOutputs stored() {
        return stored;
    }

    /** The path of the file that is not written if the drop is refused. */
    public String outputPath(Drop drop) {
        return template.outputPath(drop.delivery().catalog(), drop.path());
    }

    /** Why the drop cannot go to the output of this path, if that is known without the other drops. */
    public Optional<Warning> admit(Drop drop, String path) {
        String key = path.toLowerCase(Locale.ROOT);
        Claim first = claims.get(key);
        Optional<Warning> problem = first != null
                ? PathClashes.otherLanguage(drop.name(), drop.language(), first.name(), first.language())
                : context.useStored() || context.replace() ? stored.otherLanguage(drop, path) : Optional.empty();
        if (problem.isEmpty()) {
            if (drop.language().tag() != null) {
                claims.putIfAbsent(key, new Claim(drop.name(), drop.language()));
            }
            // Among many catalogs, one whose strings have all moved or left is ordinary.
            if (drop.delivery().catalog().isEmpty() && drop.export().size() > 0) {
                KnownSources.hardlyAny(drop, template, history, comparer)
                        .ifPresentOrElse(doubt -> strangers.put(drop, doubt), () -> anyFits = true);
            }
        }
        return problem;
    }

    /**
     * Once all drops are admitted, those that are plainly another catalog. They are only doubted where the
     * template is as likely to be the wrong file: in a first upload that no drop fits.
     */
    public Map<Delivery, Warning> otherCatalogs() {
        var refused = new LinkedHashMap<Delivery, Warning>();
        if (context.base() != RunContext.Base.RELEASED
                && (anyFits || !stored.all().isEmpty())) {
            strangers.forEach((drop, doubt) ->
                    refused.put(drop.delivery(), new Warning("other-catalog", doubt.file(), 0, doubt.message())));
        }
        return refused;
    }

    Optional<Warning> doubt(Drop drop) {
        return Optional.ofNullable(strangers.get(drop));
    }
}
