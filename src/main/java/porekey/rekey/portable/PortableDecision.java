package porekey.rekey.portable;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Forms;
import porekey.history.Reach;
import porekey.match.Unit;

/**
 * A person's answer, with all that a later run needs to apply it. Texts that it only has to recognize are digests.
 *
 * @param id of the batch that it was made in, and is undone with
 * @param asOf what was delivered later than this, the person has not seen. It is before {@code at} for one who decided
 *     in an older run; a stored decision that lacks it has {@code at}.
 * @param candidate null for a rejection, for the template's own text, and for a correction alone
 * @param passedOver old entries with the entry's own source that the person told apart from the candidate
 * @param lookalikes twins of the candidate that no language of the time told apart from it
 * @param files what it saw in each output that it was made for
 * @param translations corrected texts, by path
 */
public record PortableDecision(
        long id,
        String actor,
        Instant at,
        Instant asOf,
        Action action,
        Reach reach,
        EntryIdentity entry,
        @Nullable EntryIdentity candidate,
        List<EntryIdentity> passedOver,
        List<EntryIdentity> lookalikes,
        Map<String, Seen> files,
        Map<String, List<String>> translations) {

    /**
     * What a decision saw in one output.
     *
     * @param aboutTexts whether it settled a conflict or a damaged entry
     * @param texts the translations that this entry had
     * @param offers the candidates' translations, each with its old entry
     * @param chosen the candidate's translations, the one that was picked first
     */
    public record Seen(boolean aboutTexts, List<String> texts, List<String> offers, List<String> chosen) {
        public Seen {
            texts = List.copyOf(texts);
            offers = List.copyOf(offers);
            chosen = List.copyOf(chosen);
        }

        public boolean knows(Unit entry, Translation text) {
            return texts.contains(textDigest(text)) || offers.contains(entryDigest(entry, text));
        }
    }

    public PortableDecision {
        Objects.requireNonNull(actor, "actor");
        Objects.requireNonNull(at, "at");
        asOf = Objects.requireNonNullElse(asOf, at);
        Objects.requireNonNull(action, "action");
        Objects.requireNonNull(reach, "reach");
        Objects.requireNonNull(entry, "entry");
        passedOver = List.copyOf(passedOver);
        lookalikes = List.copyOf(lookalikes);
        files = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(files)));
        translations = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(translations)));
    }

    /** Names a text. Mending a damaged entry makes it another text. */
    public static String textDigest(Translation text) {
        return Forms.digest(text.damage() != null ? "damaged" : "", text.forms());
    }

    /** Names a text as the translation of its very entry. */
    public static String entryDigest(Unit entry, Translation text) {
        return Forms.digest(entry.key() + '\0' + entry.text(), List.of(textDigest(text)));
    }
}
