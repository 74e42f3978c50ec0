package porekey.web.run;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.queue.Filter;
import porekey.queue.FilteredEntries;
import porekey.queue.OrphanItem;
import porekey.rekey.output.FileResult;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.web.Address;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;
import porekey.web.OrphanRow;
import porekey.web.text.OutputLabel;

/** Every entry of a run, and every orphan. */
@Path("/runs/{id}")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class EntryPages {
    @CheckedTemplate(basePath = "run")
    static class Templates {
        static native TemplateInstance entries(OpenRun open, Address address, Page<EntryRow> page, Paging paging);

        static native TemplateInstance orphans(OpenRun open, Address address, Page<OrphanRow> page, Paging paging);
    }

    private final OpenRuns runs;

    EntryPages(OpenRuns runs) {
        this.runs = runs;
    }

    @GET
    @Path("entries")
    public TemplateInstance entries(
            long id,
            UriInfo uri,
            @RestQuery @Nullable String cursor,
            @RestCookie(OutputLabel.COOKIE) @Nullable String reference) {
        OpenRun open = runs.open(id, Role.VIEWER);
        Filter filter = Filter.read(uri.getQueryParameters()::getFirst, open.notes());
        var selection = new FilteredEntries(open.result(), filter);
        Paging paging = Paging.of(null, cursor);
        FileResult preferred = open.reference(reference);
        Page<EntryRow> page = selection
                .page(paging)
                .map(item -> EntryRow.of(item, open.result().entries().get(item), selection.files(item, preferred)));
        return Templates.entries(open, open.page("entries", filter), page, paging);
    }

    @GET
    @Path("orphans")
    public TemplateInstance orphans(
            long id,
            UriInfo uri,
            @RestQuery @Nullable String cursor,
            @RestCookie(OutputLabel.COOKIE) @Nullable String reference) {
        OpenRun open = runs.open(id, Role.VIEWER);
        Filter filter = Filter.read(uri.getQueryParameters()::getFirst);
        Paging paging = Paging.of(null, cursor);
        FileResult preferred = open.reference(reference);
        return Templates.orphans(
                open,
                open.page("orphans", filter),
                OrphanItem.search(open.result(), filter, null, paging)
                        .map(orphanItem -> OrphanRow.of(orphanItem, open.result(), preferred)),
                paging);
    }
}
