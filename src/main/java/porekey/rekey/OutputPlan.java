package porekey.rekey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Header;
import porekey.formats.po.Warning;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.History;
import porekey.intake.Language;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropSet;
import porekey.rekey.input.JobOptions;
import porekey.rekey.input.NativeEdits;
import porekey.rekey.input.Template;
import porekey.rekey.output.OutputHeaders;
import porekey.rekey.output.RunOutput;

/** One output of a run, while its upload is being recorded. */
final class OutputPlan {
    private final String path;
    private final int output;
    private final List<DropRecord> earlier;
    private final List<DropSet> sets;
    private final List<Drop> drops;
    private final Language language;
    private final List<Warning> warnings = new ArrayList<>();
    private boolean edited;

    /** @param earlier the stored drops that the run shows beside the new ones */
    OutputPlan(String path, int output, List<DropRecord> earlier, List<DropSet> sets) {
        this.path = path;
        this.output = output;
        this.earlier = earlier;
        this.sets = sets;
        drops = sets.stream().flatMap(set -> set.files().stream()).toList();
        language = drops.stream()
                .filter(drop -> drop.delivery().placement().language() != null)
                .map(Drop::language)
                .findFirst()
                .or(() -> Stream.concat(
                                Stream.of(RunOutput.languageOf(earlier, path)),
                                drops.stream().map(Drop::language))
                        .filter(each -> each.tag() != null)
                        .findFirst())
                .orElse(Language.stated(null));
        drops.stream()
                .filter(drop -> !drop.delivery().editedOutput())
                .forEach(drop -> warnings.addAll(drop.warnings()));
        warnOfOtherPluralRules();
    }

    /** Decides for each output whether the template's sources are its msgids or, where they differ, its msgstr. */
    static NativeEdits chooseSources(List<OutputPlan> plans, Template template, JobOptions options, History history) {
        var edits = new NativeEdits(template, options.source());
        var votes = new LinkedHashMap<OutputPlan, NativeEdits.Votes>();
        var storedExports = new HashMap<Integer, Export>();
        for (OutputPlan plan : plans) {
            if (edits.possible() && !template.sharesLanguage(plan.language)) {
                votes.put(
                        plan,
                        edits.votes(plan.exports(id -> storedExports.computeIfAbsent(
                                id, each -> history.export(each).toExport()))));
            }
        }
        NativeEdits.Votes all = votes.values().stream().reduce(NativeEdits.Votes.NONE, NativeEdits.Votes::plus);
        votes.forEach((plan, own) ->
                plan.edited = edits.takes(own.msgid() + own.msgstr() == 0 ? all : own, plan.lastName(), plan.warnings));
        return edits;
    }

    static void warnOfSharedLanguages(List<OutputPlan> plans) {
        for (OutputPlan plan : plans) {
            String tag = plan.language.tag();
            List<OutputPlan> others = plans.stream()
                    .filter(other -> !other.equals(plan) && tag != null && tag.equals(other.language.tag()))
                    .toList();
            if (!others.isEmpty()) {
                plan.warn(new Warning(
                        "language-claimed-twice",
                        plan.path,
                        0,
                        others.get(0).path
                                + (others.size() > 1 ? " and " + (others.size() - 1) + " more claim" : " claims")
                                + " the language " + tag
                                + " too. Each gets its own output; check their Language headers."));
            }
        }
    }

    String path() {
        return path;
    }

    int output() {
        return output;
    }

    List<DropSet> sets() {
        return sets;
    }

    List<Drop> drops() {
        return drops;
    }

    Language language() {
        return language;
    }

    boolean edited() {
        return edited;
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Those of its new drops, and of the first and the latest that are stored. */
    List<Export> exports(IntFunction<Export> stored) {
        return Stream.concat(
                        IntStream.of(0, earlier.size() - 1)
                                .filter(i -> !earlier.isEmpty())
                                .map(i -> earlier.get(i).linkedAs())
                                .distinct()
                                .mapToObj(stored),
                        sets.stream().map(DropSet::export))
                .toList();
    }

    RunOutline.ShownOutput toOutline() {
        return new RunOutline.ShownOutput(path, output, edited, List.copyOf(warnings));
    }

    private String lastName() {
        return drops.isEmpty()
                ? earlier.get(earlier.size() - 1).name()
                : drops.get(drops.size() - 1).name();
    }

    /** An output has one header, under which another part's forms may stand for other numbers. */
    private void warnOfOtherPluralRules() {
        if (drops.stream().allMatch(drop -> drop.export().size() == 0)) {
            return;
        }
        Header header = OutputHeaders.latest(Stream.concat(
                        earlier.stream().map(DropRecord::header), drops.stream().map(Drop::header))
                .toList());
        Stream<String> stored = earlier.isEmpty()
                        || !OutputHeaders.latest(
                                        earlier.stream().map(DropRecord::header).toList())
                                .pluralRulesDiffer(header)
                ? Stream.empty()
                : Stream.of(earlier.get(earlier.size() - 1).name());
        Stream<String> fresh = drops.stream()
                .filter(part -> part.header().pluralRulesDiffer(header))
                .filter(part -> part.translations().stream()
                        .anyMatch(text -> text.forms().size() > 1 && text.hasText()))
                .map(Drop::name);
        Stream.concat(stored, fresh)
                .forEach(name -> warn(new Warning(
                        "plural-rules-differ",
                        name,
                        0,
                        "its Plural-Forms are not those of a later part, which the output takes. Check that its"
                                + " plural forms stand for the same numbers.")));
    }
}
