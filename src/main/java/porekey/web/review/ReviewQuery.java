package porekey.web.review;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import org.jboss.resteasy.reactive.RestCookie;
import org.jspecify.annotations.Nullable;
import porekey.queue.Filter;
import porekey.queue.FilteredEntries;
import porekey.queue.Lookups;
import porekey.request.QueryWords;
import porekey.web.Address;
import porekey.web.OpenRun;
import porekey.web.text.OutputLabel;

/** What a request says about the queue that it is in: the filter, the item in hand and the reference language. */
public class ReviewQuery {
    @Context
    @SuppressWarnings("NullAway.Init")
    UriInfo uri;

    @RestCookie(OutputLabel.COOKIE)
    @Nullable
    String reference;

    Filter filter(OpenRun open) {
        return Filter.read(this::get, open.notes());
    }

    @Nullable
    Integer item() {
        return QueryWords.number("item", get("item"));
    }

    ReferenceReader reader(OpenRun open) {
        return new ReferenceReader(open.result(), open.reference(reference));
    }

    Address address(OpenRun open) {
        return open.page("review", filter(open)).with("alone", get("alone"));
    }

    /**
     * @param item null for the first of the queue
     * @param moveOn whether to show the item that follows it instead
     */
    ReviewScreen screen(OpenRun open, @Nullable Integer item, boolean moveOn, ReviewScreen.@Nullable News news) {
        ReferenceReader reader = reader(open);
        var selection = new FilteredEntries(open.result(), filter(open).open());
        if (get("alone") != null && item != null) {
            return new ReviewScreen(address(open), null, sheet(reader, selection, item), reader.output(), news);
        }
        int[] queue = selection.items();
        Integer shown = item == null || moveOn ? following(queue, item) : item;
        return new ReviewScreen(
                address(open),
                QueueWindow.around(shown == null ? -1 : shown, queue, reader),
                shown == null ? null : sheet(reader, selection, shown),
                reader.output(),
                news);
    }

    private ItemTable sheet(ReferenceReader reader, FilteredEntries selection, int item) {
        Lookups.entry(reader.result(), item);
        return ItemTable.of(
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
