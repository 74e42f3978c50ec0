package porekey.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.intake.LanguageTags;
import porekey.problem.Rejection;

/**
 * The languages that someone reviews. Tags are compared whole, since {@code es} and {@code es-419} go to different people.
 *
 * @param tags in order; null for every language
 */
public record Languages(@Nullable List<String> tags) {
    public static final Languages ALL = new Languages(null);

    private static final int MOST = 200;

    /** As a person writes them. None at all means every language. */
    public static Languages of(List<@Nullable String> written) {
        if (written.size() > MOST) {
            throw Rejection.invalid("Name up to " + MOST + " languages.");
        }
        return written.isEmpty()
                ? ALL
                : new Languages(
                        written.stream().map(Languages::tag).distinct().sorted().toList());
    }

    /** Spelt as an output's language is: {@code pt_br} is {@code pt-BR}. */
    public static String tag(@Nullable String written) {
        String tag = written != null && written.strip().matches("[\\w@-]{2,40}") ? LanguageTags.parse(written) : null;
        if (tag == null) {
            throw Rejection.invalid(
                    Quote.of(String.valueOf(written)) + " is no language tag. Write one as de or pt-BR.");
        }
        return tag;
    }

    public static Languages fromColumn(@Nullable String column) {
        return column == null ? ALL : new Languages(List.of(column.split(" ", -1)));
    }

    public @Nullable String toColumn() {
        return tags == null ? null : String.join(" ", tags);
    }

    public boolean limited() {
        return tags != null;
    }

    /** An output whose language is not known is only for those without a limit. */
    public boolean includes(@Nullable String tag) {
        return tags == null || tags.stream().anyMatch(own -> own.equalsIgnoreCase(tag));
    }

    public void require(String tag) {
        if (!includes(tag)) {
            throw refusal("You do not review " + tag);
        }
    }

    /** The cause is a sentence without its full stop. */
    public Rejection refusal(String cause) {
        return new Rejection(
                403, "other-language", cause + ": you are limited to " + label() + ". Ask one of the project's leads.");
    }

    /** Those that both have, which may be none. */
    Languages within(Languages ceiling) {
        return tags == null
                ? ceiling
                : new Languages(tags.stream().filter(ceiling::includes).toList());
    }

    public String label() {
        return tags == null ? "all languages" : tags.isEmpty() ? "no language" : String.join(", ", tags);
    }
}
