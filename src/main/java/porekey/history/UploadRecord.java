package porekey.history;

import org.jspecify.annotations.Nullable;

/**
 * One step of the project's own sequence.
 *
 * @param number from 1
 * @param build the template's export
 * @param editedBuild the same with the native culture's edits as its sources; {@code build} if no output takes them
 * @param language the template's
 * @param rules names the rule set
 * @param keyMap names the key map; empty for none
 */
public record UploadRecord(
        int number,
        int build,
        int editedBuild,
        @Nullable String language,
        String rules,
        String keyMap,
        Sender sender) {}
