package porekey.rekey.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Header;
import porekey.history.History;
import porekey.intake.Intake;
import porekey.layout.Placer;
import porekey.rekey.input.TemplateFile;

/** What is written for one catalog in one language. With one unnamed template, that is the whole output. */
public record CatalogFile(FileResult language, int index) {
    /**
     * In the order of their catalogs. A file whose only drop was refused is left as it is, and so is not among them. A
     * refused drop that names no catalog has its language's path, and may have been meant for any file without a drop.
     */
    public static Stream<CatalogFile> all(FileResult language, List<Intake.Refused> refused) {
        Set<String> refusedPaths = refused.stream().map(Intake.Refused::path).collect(Collectors.toSet());
        return IntStream.range(0, language.target().template().files().size())
                .mapToObj(index -> new CatalogFile(language, index))
                .filter(file -> !refusedPaths.contains(file.path()) || file.hasDrop())
                .filter(file -> !refusedPaths.contains(language.path()) || file.isDelivered());
    }

    public TemplateFile template() {
        return language.target().template().files().get(index);
    }

    public String path() {
        return Placer.outputPath(template().placement(), language.path());
    }

    public Header header() {
        return language.target().header(index);
    }

    public IntStream items() {
        return language.target().template().items(index);
    }

    /** Leaves the stream open. */
    public void write(OutputOptions options, OutputStream out) throws IOException {
        language.write(index, options, out);
    }

    /** Whether it was made from a file of its own, or from one that serves every catalog. */
    public boolean isDelivered() {
        History history = language.states().history();
        return hasDrop()
                || language.states().scope().deliveries().stream()
                        .anyMatch(drop -> drop.catalog().isEmpty()
                                && history.export(drop.export()).size() > 0);
    }

    private boolean hasDrop() {
        return language.states().scope().deliveries().stream()
                .anyMatch(drop -> drop.catalog().equals(template().name())
                        && language.states().history().export(drop.export()).size() > 0);
    }
}
