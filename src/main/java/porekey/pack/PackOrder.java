package porekey.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pack is asked to be.
 *
 * @param number 0 where no service keeps a record of it
 * @param languages tags or the paths of outputs; none for all
 * @param reference the language, or the output, whose finished texts go along
 * @param sourceLanguage null to have it worked out
 */
public record PackOrder(
        String project,
        int number,
        PackFormat format,
        List<String> languages,
        @Nullable String reference,
        @Nullable String sourceLanguage) {

    /** As in my-game-pack-3. */
    public String name() {
        return project + "-pack" + (number == 0 ? "" : "-" + number);
    }
}
