package porekey.web.run;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.rekey.Result;
import porekey.rekey.output.Cell;
import porekey.report.Changes;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Comparisons;
import porekey.run.Run;
import porekey.run.RunStatus;
import porekey.run.Runs;
import porekey.web.Address;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;
import porekey.web.text.MarkedChange;
import porekey.web.text.OutputLabel;

/** What changed since an earlier run, lost translations first. */
@Path("/runs/{id}/changes")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ChangePages {
    @CheckedTemplate(basePath = "run")
    static class Templates {
        static native TemplateInstance changes(
                OpenRun open, Address address, List<Run> earlier, List<Totals> files, Page<Row> page, Paging paging);
    }

    private static final int RUNS_OFFERED = 50;

    private final OpenRuns openRuns;
    private final Runs runs;
    private final Comparisons comparisons;

    ChangePages(OpenRuns openRuns, Runs runs, Comparisons comparisons) {
        this.openRuns = openRuns;
        this.runs = runs;
        this.comparisons = comparisons;
    }

    public record Totals(OutputLabel output, Changes changes) {}

    /** One difference. It has no cell if the later run lacks that output. */
    public record Row(
            OutputLabel output,
            Changes.Change change,
            MarkedChange source,
            @Nullable Cell now) {}

    @GET
    public TemplateInstance show(
            long id,
            @RestQuery @Nullable String since,
            @RestQuery @Nullable String file,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String cursor) {
        OpenRun open = openRuns.open(id, Role.VIEWER);
        List<Run> earlier = runs.list(open.run().project(), RunStatus.DONE, new Paging(RUNS_OFFERED, id))
                .items();
        Paging paging = Paging.of(null, cursor);
        if (earlier.isEmpty()) {
            return Templates.changes(
                    open, open.page("changes"), earlier, List.of(), new Page<>(List.of(), 0, null), paging);
        }
        Comparisons.Comparison comparison = comparisons.compare(id, QueryWords.number("since", since));
        List<Totals> files = comparison.files().stream()
                .map(changes -> new Totals(new OutputLabel(changes.path(), changes.language()), changes))
                .toList();
        Changes.Kind wanted = QueryWords.choice("kind", kind, Changes.Kind.class);
        List<Map.Entry<OutputLabel, Changes.Change>> all = files.stream()
                .filter(each -> file == null || file.equals(each.output().path()))
                .flatMap(each -> each.changes().entries().stream().map(change -> Map.entry(each.output(), change)))
                .filter(each -> wanted == null || each.getValue().kind() == wanted)
                .sorted(Comparator.comparing(each -> each.getValue().kind()))
                .toList();
        Page<Row> page = paging.byPosition(all).map(each -> row(open.result(), each.getKey(), each.getValue()));
        Address address = open.page("changes")
                .with("since", comparison.earlier().id())
                .with("file", file)
                .with("kind", kind);
        return Templates.changes(open, address, earlier, files, page, paging);
    }

    private static Row row(Result later, OutputLabel output, Changes.Change change) {
        return new Row(
                output,
                change,
                MarkedChange.ofSources(Objects.requireNonNullElse(change.earlier(), change.entry()), change.entry()),
                later.file(output.path()).map(file -> file.cell(change.item())).orElse(null));
    }
}
