package porekey.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Role;
import porekey.check.Finding;
import porekey.match.Unit;
import porekey.problem.Problem;
import porekey.problem.Rejection;
import porekey.queue.Filter;
import porekey.queue.Lookups;
import porekey.queue.OrphanItem;
import porekey.rekey.Result;
import porekey.request.Page;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Batches;
import porekey.review.Decisions;
import porekey.web.Address;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;
import porekey.web.OrphanRow;
import porekey.web.note.NoteThread;
import porekey.web.note.NoteThreads;

/** The queue, one item at a time. Every answer is the whole page, of which htmx takes the part that changes. */
@Path("/runs/{id}/review")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ReviewPages {
    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance screen(
                OpenRun open, ReviewScreen screen, @Nullable NoteThread thread, Set<Long> undoable);

        static native TemplateInstance findings(List<Finding> findings, boolean empty);

        static native TemplateInstance orphanItems(Address here, Page<OrphanRow> orphanItems);
    }

    private static final int STRAYS_SHOWN = 20;

    private final OpenRuns runs;
    private final Decisions decisions;
    private final Undos undos;
    private final NoteThreads notes;
    private final Batches batches;

    ReviewPages(OpenRuns runs, Decisions decisions, Undos undos, NoteThreads notes, Batches batches) {
        this.runs = runs;
        this.decisions = decisions;
        this.undos = undos;
        this.notes = notes;
        this.batches = batches;
    }

    @GET
    public Response show(long id, @BeanParam ReviewQuery query) {
        OpenRun open = runs.queue(id, Role.VIEWER);
        return page(open, query.screen(open, query.item(), false, null));
    }

    @POST
    public Response decide(long id, @BeanParam ReviewQuery query, MultivaluedMap<String, String> form) {
        OpenRun before = runs.queue(id, Role.REVIEWER);
        DecisionForm answer = DecisionForm.read(form);
        int item = answer.item();
        Unit entry = Lookups.entry(before.result(), item);
        try {
            long batch = decisions.decide(id, answer::choices);
            OpenRun open = runs.refresh(before);
            int stillOpen = (int) open.result().files().stream()
                    .filter(file -> file.cell(item).pending())
                    .count();
            var news = new ReviewScreen.News(
                    ReviewScreen.News.Kind.DECIDED, batch, item, entry, answer.action(), null, stillOpen, 1);
            return page(open, query.screen(open, item, true, news));
        } catch (Rejection rejection) {
            Long earlier = rejection.problem().decision();
            if (earlier == null) {
                throw withoutItemId(rejection);
            }
            OpenRun open = runs.refresh(before);
            var news = new ReviewScreen.News(
                    ReviewScreen.News.Kind.FORESTALLED,
                    earlier,
                    item,
                    entry,
                    null,
                    rejection.problem().decidedBy(),
                    0,
                    0);
            return page(open, query.screen(open, item, false, news));
        }
    }

    /** Shows the item in hand afterwards, or without one the batch's first. */
    @POST
    @Path("undo")
    public Response undo(
            long id,
            @BeanParam ReviewQuery query,
            @RestForm long decision,
            @RestForm @Nullable Integer item,
            @RestQuery boolean only,
            @RestForm boolean own) {
        OpenRun before = runs.queue(id, Role.REVIEWER);
        if (item != null) {
            Lookups.entry(before.result(), item);
        }
        Undos.Done done = undos.undo(before, decision, only ? item : null, own);
        int shown = item != null ? item : done.items().stream().findFirst().orElse(0);
        var news = new ReviewScreen.News(
                done.kind(),
                decision,
                shown,
                Lookups.entry(before.result(), shown),
                null,
                done.undoneBy(),
                0,
                done.items().size());
        return page(done.open(), query.screen(done.open(), shown, false, news));
    }

    @POST
    @Path("check")
    public TemplateInstance check(long id, @RestQuery @Nullable String file, MultivaluedMap<String, String> form) {
        Result result = runs.queue(id, Role.VIEWER).result();
        Integer item = QueryWords.number("item", form.getFirst("item"));
        List<String> forms = form.get(DecisionForm.CORRECTION + file);
        if (item == null || file == null || forms == null) {
            throw Rejection.invalid("A check needs an item, a file and its text.");
        }
        return Templates.findings(
                Lookups.findings(result, item, file, forms), forms.stream().allMatch(String::isEmpty));
    }

    @GET
    @Path("orphans")
    public TemplateInstance searchOrphans(long id, @BeanParam ReviewQuery query, @RestQuery @Nullable String search) {
        OpenRun open = runs.queue(id, Role.VIEWER);
        int item = Objects.requireNonNullElse(query.item(), 0);
        Page<OrphanItem> orphanItems = OrphanItem.search(
                open.result(),
                Filter.read(name -> name.equals("q") ? search : null),
                Lookups.entry(open.result(), item),
                Paging.first(STRAYS_SHOWN));
        return Templates.orphanItems(
                query.address(open).with("item", item),
                orphanItems.map(orphanItem -> OrphanRow.of(
                        orphanItem, open.result(), query.reader(open).file())));
    }

    /** The API names an item by an id that no page shows. */
    private static Rejection withoutItemId(Rejection rejection) {
        Problem problem = rejection.problem();
        return new Rejection(
                problem.status(), problem.code(), problem.detail().replaceFirst("^Item \\d+", "This string"));
    }

    private Response page(OpenRun open, ReviewScreen screen) {
        ItemTable sheet = screen.sheet();
        NoteThread thread =
                sheet == null ? null : notes.of(open.project(), sheet.item().string(), false);
        Set<Long> undoable = sheet == null
                ? Set.of()
                : sheet.decisions().stream()
                        .map(each -> each.decision().batch())
                        .filter(batch -> batches.mayUndo(open.project().id(), batch))
                        .collect(Collectors.toSet());
        return Response.ok(Templates.screen(open, screen, thread, undoable))
                .header("HX-Replace-Url", screen.here())
                .build();
    }
}
