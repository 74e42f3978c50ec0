package porekey.web.review;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestCookie;
import org.jspecify.annotations.Nullable;
import porekey.project.Words;
import porekey.queue.Filter;
import porekey.queue.Lookups;
import porekey.queue.Selection;
import porekey.web.Address;
import porekey.web.OpenRun;
import porekey.web.text.Tongue;

/** What a request says about the queue that it is in: the filter, the item in hand and the reference language. */
public class DeskQuery {
    @Context
    @SuppressWarnings("NullAway.Init")
    UriInfo uri;

    @RestCookie(Tongue.COOKIE)
    @Nullable
    String reference;

    Filter filter(OpenRun open) {
        return Filter.read(this::get, open.notes());
    }

    @Nullable
    Integer item() {
        return Words.number("item", get("item"));
    }

    Reader reader(OpenRun open) {
        return new Reader(open.result(), open.reference(reference));
    }

    Address address(OpenRun open) {
        return open.page("review", filter(open)).with("alone", get("alone"));
    }

    /**
     * @param item null for the first of the queue
     * @param moveOn whether to show the item that follows it instead
     */
    Desk desk(OpenRun open, @Nullable Integer item, boolean moveOn, Desk.@Nullable News news) {
        Reader reader = reader(open);
        var selection = new Selection(open.result(), filter(open).open());
        if (get("alone") != null && item != null) {
            return new Desk(address(open), null, sheet(reader, selection, item), reader.tongue(), news);
        }
        int[] queue = selection.items();
        Integer shown = item == null || moveOn ? following(queue, item) : item;
        return new Desk(
                address(open),
                Stretch.around(shown == null ? -1 : shown, queue, reader),
                shown == null ? null : sheet(reader, selection, shown),
                reader.tongue(),
                news);
    }

    private Sheet sheet(Reader reader, Selection selection, int item) {
        Lookups.entry(reader.result(), item);
        return Sheet.of(
                reader, item, selection.decidable(item), get("found"), get("all") != null, get("again") != null);
    }

    /** After the last, it starts over with those that were passed by. */
    private static @Nullable Integer following(int[] queue, @Nullable Integer item) {
        if (queue.length == 0) {
            return null;
        }
        return Arrays.stream(queue)
                .filter(each -> item == null || each > item)
                .findFirst()
                .orElse(queue[0]);
    }

    private @Nullable String get(String name) {
        return uri.getQueryParameters().getFirst(name);
    }
}
