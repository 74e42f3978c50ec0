package porekey.web.story;

import java.util.Optional;
import java.util.stream.IntStream;
import porekey.match.Unit;
import porekey.rekey.output.FileResult;
import porekey.web.OpenRun;

/** A string as an item of the project's latest finished run. */
public record CurrentItem(OpenRun open, int item) {
    static Optional<CurrentItem> of(OpenRun open, int string) {
        return IntStream.range(0, open.result().size())
                .filter(item -> open.result().string(item) == string)
                .mapToObj(item -> new CurrentItem(open, item))
                .findFirst();
    }

    Optional<FileResult> file(int output) {
        return open.result().files().stream()
                .filter(file -> file.output() == output)
                .findFirst();
    }

    public Unit entry() {
        return open.result().entries().get(item);
    }
}
