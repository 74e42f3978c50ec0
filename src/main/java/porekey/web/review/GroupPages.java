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
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import porekey.access.Access;
import porekey.access.Role;
import porekey.history.Action;
import porekey.problem.Rejection;
import porekey.queue.Filter;
import porekey.queue.Group;
import porekey.queue.GroupDecisions;
import porekey.request.Paging;
import porekey.request.QueryWords;
import porekey.review.Batches;
import porekey.web.Address;
import porekey.web.Htmx;
import porekey.web.OpenRun;
import porekey.web.OpenRuns;
import porekey.web.text.OutputLabel;

/** The queue in groups of like items, each previewed and decided at once. */
@Path("/runs/{id}/groups")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class GroupPages {
    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance groups(
                OpenRun open,
                Address address,
                @Nullable OutputLabel reference,
                List<Group> groups,
                int total,
                @Nullable GroupPreview preview,
                @Nullable BatchReceipt receipt);
    }

    private static final int GROUPS_SHOWN = 50;

    private final OpenRuns runs;
    private final GroupDecisions groupDecisions;
    private final Undos undos;
    private final Batches history;
    private final Access access;

    GroupPages(OpenRuns runs, GroupDecisions groupDecisions, Undos undos, Batches history, Access access) {
        this.runs = runs;
        this.groupDecisions = groupDecisions;
        this.undos = undos;
        this.history = history;
        this.access = access;
    }

    /** With a batch, the page tells that it was just made or undone. */
    @GET
    public TemplateInstance show(
            long id,
            @BeanParam ReviewQuery query,
            @BeanParam TextsQuery texts,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable Long batch,
            @RestQuery @Nullable String undo,
            @RestQuery boolean all) {
        OpenRun open = runs.queue(id, Role.VIEWER);
        Filter filter = query.filter(open);
        ReferenceReader reader = query.reader(open);
        List<Group> groups = Group.all(open.result(), filter.inGroup(null));
        GroupPreview preview = groups.stream()
                .filter(group -> group.id().equals(filter.group()))
                .findFirst()
                .or(() -> groups.stream().findFirst())
                .map(group -> GroupPreview.of(
                        group, texts, reader, Paging.of(limit, null).limit()))
                .orElse(null);
        List<Group> listed = IntStream.range(0, groups.size())
                .filter(i -> all || i < GROUPS_SHOWN || groups.get(i).id().equals(filter.group()))
                .mapToObj(groups::get)
                .toList();
        return Templates.groups(
                open,
                open.page("groups", filter.inGroup(null)).with("all", all ? "true" : null),
                reader.output(),
                listed,
                groups.size(),
                preview,
                batch == null
                        ? null
                        : BatchReceipt.of(
                                history.glance(batch),
                                QueryWords.choice("undo", undo, ReviewScreen.News.Kind.class),
                                open,
                                access.caller().name()));
    }

    /** Each of the items is one id, or several with commas between them. */
    @POST
    public Response decide(
            long id,
            @BeanParam ReviewQuery query,
            @BeanParam TextsQuery texts,
            @RestForm @Nullable String action,
            @RestForm List<String> items,
            @RestForm @Nullable String version) {
        OpenRun open = runs.queue(id, Role.REVIEWER);
        Filter filter = query.filter(open);
        boolean fromTemplate = "keep-template".equals(action);
        Action chosen = fromTemplate ? Action.ACCEPT : QueryWords.choice("action", action, Action.class);
        List<Integer> ids = items.stream()
                .flatMap(each -> Arrays.stream(each.split(",", -1)))
                .flatMap(each -> Stream.ofNullable(QueryWords.number("An item", each)))
                .toList();
        if (chosen == null || filter.group() == null || ids.isEmpty()) {
            throw Rejection.invalid("Tick at least one entry of a group, and choose an action.");
        }
        long batch = groupDecisions.decide(
                id,
                filter,
                filter.group(),
                chosen,
                texts.texts(fromTemplate),
                ids,
                Objects.requireNonNullElse(version, ""));
        return Htmx.redirect(open.page("groups", filter).with("batch", batch).toString());
    }

    @POST
    @Path("undo")
    public Response undo(long id, @BeanParam ReviewQuery query, @RestForm long decision, @RestForm boolean own) {
        Undos.Done done = undos.undo(runs.queue(id, Role.REVIEWER), decision, null, own);
        return Htmx.redirect(done.open()
                .page("groups", query.filter(done.open()))
                .with("batch", decision)
                .with("undo", QueryWords.of(done.kind()))
                .toString());
    }
}
