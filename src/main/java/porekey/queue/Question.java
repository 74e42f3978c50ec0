package porekey.queue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.history.Reason;
import porekey.rekey.Result;
import porekey.rekey.output.FileResult;

/**
 * What an item asks for one reason. It can be open for another in other outputs, and then asks twice.
 *
 * @param paths the outputs in which it is open for that reason
 */
record Question(List<String> paths, @Nullable Proposal best, Likeness likeness) {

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
            Proposal best = index.best(result, item, open);
            List<String> paths = open.stream().map(FileResult::path).toList();
            questions.add(new Question(paths, best, Likeness.of(reason, best, paths, index.commonSwaps(result))));
        });
        return List.copyOf(questions);
    }
}
