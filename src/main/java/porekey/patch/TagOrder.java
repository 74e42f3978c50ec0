package porekey.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tags are patched one by one. Where several stand together, this gives them the order that they have in the new source. */
final class TagOrder {
    /** Tags with nothing between them, which all open or all close. */
    private record Run(int start, List<String> tags) {
        List<String> sorted() {
            return tags.stream().sorted().toList();
        }
    }

    private TagOrder() {}

    static String patch(SourceEdit edit) {
        String patched = edit.result();
        List<Run> wanted = edit.changesNothing() ? List.of() : runs(edit.after);
        if (wanted.isEmpty()) {
            return patched;
        }
        List<List<String>> untouched =
                runs(edit.translation()).stream().map(Run::tags).toList();
        var result = new StringBuilder(patched);
        for (Run run : runs(edit.after.of(patched))) {
            List<List<String>> orders = wanted.stream()
                    .filter(each -> each.sorted().equals(run.sorted()))
                    .map(Run::tags)
                    .distinct()
                    .toList();
            if (orders.size() == 1 && !untouched.contains(run.tags())) {
                String tags = String.join("", orders.get(0));
                result.replace(run.start(), run.start() + tags.length(), tags);
            }
        }
        return result.toString();
    }

    private static List<Run> runs(Atoms atoms) {
        var runs = new ArrayList<Run>();
        for (int first = 0, past; first < atoms.size(); first = past) {
            Atom atom = atoms.get(first);
            past = first + 1;
            while (atom.isPairedTag()
                    && atoms.get(past).is(atom.kind())
                    && atoms.between(past - 1, past).isEmpty()) {
                past++;
            }
            if (past - first > 1) {
                runs.add(new Run(
                        atom.start(),
                        IntStream.range(first, past)
                                .mapToObj(i -> atoms.get(i).text())
                                .toList()));
            }
        }
        return runs;
    }
}
