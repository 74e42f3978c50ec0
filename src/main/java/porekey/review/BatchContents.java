package porekey.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import porekey.history.Decision;
import porekey.history.DecisionLog;
import porekey.history.History;
import porekey.history.KnownEntry;
import porekey.history.KnownExport;
import porekey.rekey.portable.EntryIdentity;
import porekey.rekey.portable.PortableDecision;

/** The strings that one batch decided. A string has several decisions where its languages got different answers. */
public final class BatchContents {
    private final History history;
    private final DecisionLog log;
    private final Map<Integer, List<Decision>> byString;
    private final List<KnownExport> builds;

    public BatchContents(History history, DecisionLog log, long batch) {
        this.history = history;
        this.log = log;
        List<Decision> decisions = log.ofBatch(batch);
        byString = decisions.stream()
                .collect(Collectors.groupingBy(
                        each -> history.stringOf(each.entry().version()), LinkedHashMap::new, Collectors.toList()));
        builds = decisions.stream()
                .map(Decision::seen)
                .distinct()
                .filter(seen -> seen >= 1 && seen <= history.lastUpload())
                .map(seen -> history.export(history.upload(seen).editedBuild()))
                .toList();
    }

    /** The strings that share the batch's fate: all but those that were undone by themselves. */
    public List<Integer> together() {
        return byString.keySet().stream()
                .filter(string -> of(string).stream().noneMatch(log::wasUndoneAlone))
                .toList();
    }

    /** The strings that an undo would take back. */
    public List<Integer> inForce() {
        return byString.keySet().stream()
                .filter(string -> of(string).stream().anyMatch(each -> log.undoneAfter(each) == null))
                .toList();
    }

    public List<Decision> of(int string) {
        return byString.getOrDefault(string, List.of());
    }

    /** None for a decision of release 1.0 whose entry no run had any more. */
    public Optional<Integer> stringOf(PortableDecision decision) {
        EntryIdentity wanted = decision.entry();
        Stream<KnownEntry> inPlace = builds.stream()
                .filter(build -> wanted.position() < build.size())
                .map(build -> build.entry(wanted.position()));
        return find(wanted, inPlace)
                .or(() -> find(
                        wanted, byString.values().stream().flatMap(List::stream).map(Decision::entry)));
    }

    private Optional<Integer> find(EntryIdentity wanted, Stream<KnownEntry> entries) {
        return entries.filter(entry -> entry.unit().key().equals(wanted.key())
                        && entry.unit().source().equals(wanted.source()))
                .map(entry -> history.stringOf(entry.version()))
                .filter(byString::containsKey)
                .findFirst();
    }
}
