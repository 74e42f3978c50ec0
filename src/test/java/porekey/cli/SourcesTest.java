package porekey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Entries whose source is not their msgid. */
class SourcesTest {
    private static final String MARK = "#. js-lingui-explicit-id";
    private static final String NATIVE =
            entry("", "Light the lamp", "Light the lamp") + entry("", "Go home", "Go home");
    private static final String GERMAN = entry("", "Light the lamp", "Lampe an") + entry("", "Go home", "Heimgehen");

    @TempDir
    Path folder;

    private record Outcome(Call call, String output) {
        void has(String id, String text) {
            assertThat(output).contains("\nmsgid \"" + id + "\"\nmsgstr \"" + text + "\"\n");
        }
    }

    private static String entry(String comment, String id, String text) {
        return (comment.isEmpty() ? "" : comment + "\n") + "msgid \"" + id + "\"\nmsgstr \"" + text + "\"\n\n";
    }

    private static String stating(String source, String id, String text) {
        return entry("#. Default: \"" + source + "\"", id, text);
    }

    private Path file(String name, String language, String entries) throws IOException {
        String header = "Language: " + language + "\\nContent-Type: text/plain; charset=UTF-8\\n";
        return Files.writeString(folder.resolve(name), entry("", "", header) + entries);
    }

    private Outcome rekey(String drop, String template, @Nullable String oldTemplate) throws IOException {
        Path output = folder.resolve("out.po");
        var args = new ArrayList<Object>(List.of("rekey", "--strict", "--output", output, file("de.po", "de", drop)));
        args.addAll(List.of("--template", file("new.po", "en", template)));
        if (oldTemplate != null) {
            args.addAll(List.of("--old-template", file("old.po", "en", oldTemplate)));
        }
        return new Outcome(Call.of(args.toArray()), Files.readString(output));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#. Default: \"Sort by \\\"%s\\\"\"",
                "#. Default: \"\"\n#.  \"Sort by \"\n#.  \"\\\"%s\\\"\"",
                "# defaultMessage: Sort by \"%s\""
            })
    void aSourceInACommentIsCompared(String comment) throws IOException {
        Outcome outcome = rekey(
                entry(comment.formatted("name"), "byName", "Nach Name")
                        + entry(comment.formatted("age"), "Sort by age", "Nach Alter"),
                stating("Sort by \\\"name\\\"", "sort.name", "") + stating("Sort by \\\"size\\\"", "Sort by age", ""),
                null);

        outcome.has("sort.name", "Nach Name");
        outcome.has("Sort by age", "");
    }

    @Test
    void dropsThatDifferOnlyInTheirOlderCommentsAreNotReadAsOne() throws IOException {
        Path out = folder.resolve("out");
        Call.of(
                "rekey",
                "--template",
                file("new.po", "en", stating("Kicker", "head", "")),
                "--output",
                out,
                file("de.po", "de", entry("# defaultMessage: Kicker", "head", "Dachzeile")),
                file("fr.po", "fr", entry("# defaultMessage: Title", "head", "Titre")));

        assertThat(out.resolve("de.po")).content().contains("\nmsgstr \"Dachzeile\"");
        assertThat(out.resolve("fr.po")).content().doesNotContain("\nmsgstr \"Titre\"");
    }

    @Test
    void aTranslationIsCheckedAgainstTheComment() throws IOException {
        String template = stating("Over {limit}", "tooBig", "");

        assertThat(rekey(stating("Over {limit}", "tooBig", "Über {limit}"), template, null)
                        .call())
                .extracting(Call::exit, Call::err)
                .containsExactly(0, "");
        assertThat(rekey(stating("Over {limit}", "tooBig", "Zu groß"), template, null)
                        .call()
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void withoutItsCommentAKeyIsKeptWithAWarningAndAWordingIsCompared() throws IOException {
        Outcome outcome = rekey(
                entry("", "label_title", "Titel") + entry("", "Sort by age", "Nach Alter") + entry("", "Do: ", "Tu: "),
                stating("Title", "label_title", "")
                        + stating("Sort by size", "Sort by age", "")
                        + stating("Do:", "Do: ", ""),
                null);

        outcome.has("label_title", "Titel");
        outcome.has("Sort by age", "");
        outcome.has("Do: ", "Tu: ");
        assertThat(outcome.call().err()).contains("label_title", "--old-template");
    }

    @ParameterizedTest
    @ValueSource(strings = {MARK, ""})
    void theOldTemplateGivesTheSourcesOfAFewKeys(String mark) throws IOException {
        Outcome outcome = rekey(
                GERMAN + entry(mark, "oil", "Öl kaufen") + entry(mark, "wick", "Docht kürzen"),
                NATIVE + entry(mark, "oil", "Sell oil") + entry(mark, "trim", "Trim the wick"),
                NATIVE + entry(mark, "oil", "Buy oil") + entry(mark, "wick", "Trim the wick"));

        outcome.has("Go home", "Heimgehen");
        outcome.has("oil", "");
        outcome.has("trim", "Docht kürzen");
        assertThat(outcome.call().err()).doesNotContain("not used");
    }

    @Test
    void aKeyThatTheOldTemplateLacksIsNotCarried() throws IOException {
        Outcome outcome =
                rekey(GERMAN + entry(MARK, "oil", "Öl kaufen"), NATIVE + entry(MARK, "oil", "Sell oil"), NATIVE);

        outcome.has("oil", "");
        assertThat(outcome.call().err()).contains("their source is unknown");
    }

    @Test
    void withoutAnOldTemplateAMarkedKeyIsKeptWithAWarning() throws IOException {
        Outcome outcome = rekey(GERMAN + entry(MARK, "oil", "Öl kaufen"), NATIVE + entry(MARK, "oil", "Buy oil"), null);

        outcome.has("oil", "Öl kaufen");
        assertThat(outcome.call().err()).contains("--old-template");
    }

    @ParameterizedTest
    @ValueSource(strings = {MARK, ""})
    void aKeyIsNeverOverwrittenWithItsSource(String mark) throws IOException {
        Outcome outcome =
                rekey(GERMAN, entry(mark, "lamp.on", "Light the lamp") + entry(mark, "leave", "Go home"), null);

        outcome.has("lamp.on", "Lampe an");
        outcome.has("leave", "Heimgehen");
    }

    @Test
    void aProjectGoesOverFromKeysToSources() throws IOException {
        rekey(entry("", "HUD_1", "Heimgehen"), entry("", "Go home", ""), entry("", "HUD_1", "Go home"))
                .has("Go home", "Heimgehen");
    }

    @Test
    void theOldTemplateGivesStrippedTwinsTheirPlacesBack() throws IOException {
        Outcome outcome = rekey(
                entry("msgctxt \"x\"", "Bow", "Bug") + entry("msgctxt \"y\"", "Bow", "Bogen"),
                entry("#: arms.c\nmsgctxt \"a\"", "Bow", "") + entry("#: ship.c\nmsgctxt \"b\"", "Bow", ""),
                entry("#: ship.c\nmsgctxt \"x\"", "Bow", "") + entry("#: arms.c\nmsgctxt \"y\"", "Bow", ""));

        assertThat(outcome.output()).contains("msgctxt \"a\"\nmsgid \"Bow\"\nmsgstr \"Bogen\"");
    }

    @Test
    void aTranslationGivenAsTheOldTemplateIsNotTakenForSources() throws IOException {
        Outcome outcome = rekey(GERMAN, NATIVE, GERMAN);

        outcome.has("Go home", "Heimgehen");
        assertThat(outcome.call().err()).contains("not used");
    }
}
