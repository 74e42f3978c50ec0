package porekey.webhook;

import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import porekey.database.StoredJson;
import porekey.request.QueryWords;

/** Something that happened in a project. It is made of numbers alone, so no game text or file name can get into one. */
public final class WebhookEvent {
    private final EventType type;
    private final String sentence;
    private final Map<String, Long> numbers;

    private WebhookEvent(EventType type, String sentence, Map<String, Long> numbers) {
        this.type = type;
        this.sentence = sentence;
        this.numbers = numbers;
    }

    public static WebhookEvent runDone(long run, int pending) {
        String queue = pending == 0 ? "nothing" : QueryWords.counted(pending, "string");
        return new WebhookEvent(
                EventType.RUN_DONE,
                "run " + run + " is done, with " + queue + " to review.",
                Map.of("run", run, "pending", (long) pending));
    }

    /** Without the cause, which may quote a file. */
    public static WebhookEvent runFailed(long run) {
        return new WebhookEvent(
                EventType.RUN_FAILED, "run " + run + " failed. Its page has the cause.", Map.of("run", run));
    }

    public static WebhookEvent queueEmptied(long run) {
        return new WebhookEvent(
                EventType.QUEUE_EMPTIED, "the review queue of run " + run + " is empty.", Map.of("run", run));
    }

    public static WebhookEvent packReturned(long run, long pack) {
        return new WebhookEvent(
                EventType.PACK_RETURNED,
                "pack " + pack + " came back in run " + run + ".",
                Map.of("run", run, "pack", pack));
    }

    static WebhookEvent test() {
        return new WebhookEvent(EventType.TEST, "this webhook works.", Map.of());
    }

    EventType type() {
        return type;
    }

    /** The project is named by its slug, which no chat program can take for markup. */
    String body(String slug, Instant at, Optional<URI> publicUrl) {
        String page = numbers.containsKey("run") ? "/runs/" + numbers.get("run") : "/projects/" + slug;
        Optional<String> link = publicUrl.map(url -> url.resolve(page).toString());
        var data = new TreeMap<String, Object>(numbers);
        data.put("project", slug);
        link.ifPresent(url -> data.put("url", url));
        String text = slug + ": " + sentence + link.map(url -> " " + url).orElse("");
        return StoredJson.write(new Body(type.label(), at.toString(), text, data));
    }

    record Body(String type, String timestamp, String text, Map<String, Object> data) {}
}
