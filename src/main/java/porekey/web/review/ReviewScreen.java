package porekey.web.review;

import org.jspecify.annotations.Nullable;
import porekey.history.Action;
import porekey.match.Unit;
import porekey.web.Address;
import porekey.web.text.OutputLabel;

/**
 * All that the review page shows.
 *
 * @param address of the page, with its filter but not the item
 * @param window null where one entry is shown by itself
 * @param sheet null if the queue is empty
 */
public record ReviewScreen(
        Address address,
        @Nullable QueueWindow window,
        @Nullable ItemTable sheet,
        @Nullable OutputLabel reference,
        @Nullable News news) {

    /**
     * What has just happened.
     *
     * @param entries how many it touched, this one included
     */
    public record News(
            Kind kind,
            long batch,
            int item,
            Unit entry,
            @Nullable Action action,
            @Nullable String actor,
            int stillOpen,
            int entries) {
        public enum Kind {
            DECIDED,
            UNDONE,
            /** The rest of its batch stays in force. */
            UNDONE_ALONE,
            /** There was nothing to undo. */
            ALREADY_UNDONE,
            /** It was undone, but something later had taken its place. */
            OVERTAKEN,
            /** Someone else decided first. */
            FORESTALLED
        }
    }

    /** The page's own address. */
    public Address here() {
        return sheet == null ? address : address.with("item", sheet.item().id()).with("found", sheet.found());
    }
}
