package porekey.queue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/**
 * What an item asks for one reason. It asks twice if it is open for another in other outputs, or if only some of them
 * have a whole patch.
 *
 * @param paths the outputs in which it is open for that reason
 * @param group the id of its key
 */
record Question(List<String> paths, @Nullable CandidateSummary best, GroupKey key, String group) {

    static List<Question> of(Result result, int item, List<FileResult> files, RunIndex index) {
        var byReason = new EnumMap<Reason, List<FileResult>>(Reason.class);
        for (FileResult file : files) {
            Reason reason = file.cell(item).reason();
            if (reason != null) {
                byReason.computeIfAbsent(reason, each -> new ArrayList<>()).add(file);
            }
        }
        var questions = new ArrayList<Question>(1);
        byReason.forEach((reason, open) -> {
            CandidateSummary best = index.best(result, item, open);
            open.stream()
                    .map(FileResult::path)
                    .collect(Collectors.partitioningBy(path -> reason == Reason.EDITED
                            && best != null
                            && best.patchedPaths().contains(path)))
                    .forEach((patched, paths) -> {
                        if (!paths.isEmpty()) {
                            GroupKey key = GroupKey.of(reason, best, paths, patched, index.commonTermChanges(result));
                            questions.add(new Question(paths, best, key, index.groupId(key)));
                        }
                    });
        });
        return List.copyOf(questions);
    }
}
