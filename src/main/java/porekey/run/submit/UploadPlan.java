package porekey.run.submit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Warning;

/**
 * What would become of an upload's files.
 *
 * @param templates in the order in which they were sent, as are the sent files
 * @param obstacle why no run could start, where that is no one file's fault
 * @param anyStored whether the project has outputs already
 */
public record UploadPlan(
        List<TemplatePlan> templates,
        List<ParcelPlan> sentFiles,
        @Nullable String obstacle,
        boolean anyStored) {
    /** Its catalog is empty in a project of one. */
    public record TemplatePlan(
            String catalog, List<Warning> notes, @Nullable Warning refusal) {}

    /**
     * A file as it was sent, which may hold several drops.
     *
     * @param refused the sent file itself, or the files in it that could not be taken as drops
     * @param notes among them the files in it that are skipped
     */
    public record ParcelPlan(String name, List<Route> routes, List<Warning> refused, List<Warning> notes) {}

    /**
     * One drop, and the path of its output.
     *
     * @param id for {@link ChosenPaths}
     * @param everyCatalog whether it serves all of several catalogs, so that the path stands for its language
     */
    public record Route(
            String id,
            String name,
            String path,
            boolean everyCatalog,
            Fate fate,
            @Nullable Warning refusal) {}

    public enum Fate {
        JOINS,
        STARTS,
        REFUSED,
        /** Something else stopped the screening before it came to this file. */
        UNKNOWN
    }
}
