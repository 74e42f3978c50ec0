package porekey.webhook;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.problem.Rejection;

/** What a webhook can be told of. Stored by name. */
public enum EventType {
    RUN_DONE("run.done", "A run is done"),
    RUN_FAILED("run.failed", "A run failed"),
    QUEUE_EMPTIED("queue.emptied", "The last open item was decided"),
    PACK_RETURNED("pack.returned", "A pack came back"),
    TEST("webhook.test", "A test");

    /** A test goes to whichever webhook it is asked for. */
    public static final List<EventType> CHOOSABLE = List.of(RUN_DONE, RUN_FAILED, QUEUE_EMPTIED, PACK_RETURNED);

    private final String label;
    private final String title;

    EventType(String label, String title) {
        this.label = label;
        this.title = title;
    }

    public String label() {
        return label;
    }

    public String title() {
        return title;
    }

    static EventType chosen(@Nullable String label) {
        return CHOOSABLE.stream()
                .filter(type -> type.label.equals(label))
                .findFirst()
                .orElseThrow(() ->
                        Rejection.invalid("There is no event " + Quote.of(String.valueOf(label)) + ". The events are "
                                + CHOOSABLE.stream().map(EventType::label).collect(Collectors.joining(", ")) + "."));
    }
}
