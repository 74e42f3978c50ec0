package porekey.rekey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import porekey.formats.po.Warning;
import porekey.history.DropRecord;
import porekey.history.Export;
import porekey.history.History;
import porekey.history.Output;
import porekey.intake.Intake;
import porekey.intake.Language;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.DropSet;
import porekey.rekey.input.PathClashes;

/**
 * Gives each drop of an upload its output, which it adds to the history if need be. Call it before the
 * upload itself is added, so that the stored outputs are those of the earlier uploads.
 *
 * @param refused gets the drops that have none
 * @param warnings gets those that belong to no one output
 */
record OutputPlanner(
        History history,
        RunContext context,
        DropAdmission admission,
        List<Intake.Refused> refused,
        List<Warning> warnings) {

    /** In the order of their paths. */
    List<OutputPlan> plan(List<Drop> offered) {
        List<Drop> drops = admitted(offered);
        StoredOutputs stored = admission.stored();
        var byPath = new TreeMap<String, List<Drop>>();
        if (context.useStored()) {
            stored.all().forEach(output -> byPath.put(output.path(), new ArrayList<>()));
        }
        for (Drop drop : drops) {
            Optional<String> storedPath =
                    stored.at(drop.path()).map(Output::path).filter(path -> context.useStored());
            if (storedPath.isPresent() || !drop.delivery().editedOutput()) {
                byPath.computeIfAbsent(storedPath.orElse(drop.path()), path -> new ArrayList<>())
                        .add(drop);
            }
        }
        if (byPath.isEmpty()) {
            throw PathClashes.allRefused(refused);
        }
        var plans = new ArrayList<OutputPlan>();
        var withoutStored = new ArrayList<String>();
        var joined = new HashMap<List<Export>, Export>();
        byPath.forEach((path, own) -> {
            Output output = outputFor(path, own, stored);
            List<DropRecord> kept = stored.deliveries(output);
            if (context.replace()) {
                replace(output, own);
            }
            if (!context.useStored() && !isAmong(stored.deliveries(output), own)) {
                withoutStored.add(path);
            }
            var plan = new OutputPlan(
                    path,
                    output.id(),
                    context.useStored() ? stored.deliveries(output) : List.of(),
                    DropSet.of(own, joined));
            own.forEach(drop -> admission.doubt(drop).ifPresent(plan::warn));
            if (!output.path().equals(path) || kept.isEmpty()) {
                InputWarnings.aboutPath(path, stored.all(), context.useStored()).ifPresent(warnings::add);
            }
            plans.add(plan);
        });
        if (!withoutStored.isEmpty()) {
            warnings.add(InputWarnings.storedDropsUnused(withoutStored));
        }
        return plans;
    }

    private List<Drop> admitted(List<Drop> drops) {
        var admitted = new ArrayList<Drop>();
        for (Drop drop : drops) {
            admission
                    .admit(drop, drop.path())
                    .ifPresentOrElse(
                            problem -> refused.add(new Intake.Refused(admission.outputPath(drop), problem)),
                            () -> admitted.add(drop));
        }
        admission.otherCatalogs().forEach((delivery, problem) -> {
            refused.add(new Intake.Refused(delivery.file().path(), problem));
            admitted.removeIf(drop -> drop.delivery().equals(delivery));
        });
        return admitted;
    }

    /** A stated language outranks the one that the output had. */
    private Output outputFor(String path, List<Drop> drops, StoredOutputs stored) {
        Language language = drops.stream()
                .map(Drop::language)
                .filter(each -> each.tag() != null)
                .findFirst()
                .orElse(Language.stated(null));
        boolean stated =
                drops.stream().anyMatch(drop -> drop.delivery().placement().language() != null);
        Output output = stored.find(path, language)
                .or(() -> stored.at(path).filter(any -> stated))
                .orElseGet(() -> history.addOutput(path, language.tag()));
        if (language.tag() != null && (stated || output.language() == null)) {
            history.setLanguage(output.id(), language.tag());
        }
        return output;
    }

    /** Each drop takes the place of its catalog's, and one that serves every catalog that of all. */
    private void replace(Output output, List<Drop> drops) {
        Set<String> catalogs = drops.stream()
                .map(Drop::delivery)
                .filter(each -> !each.editedOutput() && !each.isLanguageOnly())
                .map(Delivery::catalog)
                .collect(Collectors.toSet());
        output.drops().stream()
                .filter(drop -> catalogs.contains("") || catalogs.contains(drop.catalog()))
                .forEach(drop -> history.remove(drop.id(), history.lastUpload() + 1));
    }

    private boolean isAmong(List<DropRecord> kept, List<Drop> drops) {
        Set<String> sent = drops.stream().map(drop -> drop.delivery().sha256()).collect(Collectors.toSet());
        return kept.stream()
                .allMatch(drop -> sent.contains(drop.sha256())
                        || history.export(drop.export()).size() == 0);
    }
}
