package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import porekey.api.Shell;

/** The recipes that need no service, as they are written. */
@DisabledOnOs(OS.WINDOWS)
class GitRecipesTest {
    private static final String FILE = "my game/de.po";
    private static final String TEMPLATE = "Content/Localization/Game/en/Game.po";

    private Repository git;

    @BeforeEach
    void create(@TempDir Path folder) throws Exception {
        git = new Repository(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"git merge --no-edit translator", "git rebase translator"})
    void aFixFollowsARegeneratedKey(String command) throws Exception {
        git.succeed(Repository.recipe("The merge driver"));
        branch(
                catalog("de", "a|Oil|Oel", "b|Map|"),
                catalog("de", "y|Map|", "z|Oil|Oel"),
                catalog("de", "a|Oil|Öl", "b|Map|Karte"));
        git.succeed(command);
        assertThat(git.file(FILE)).hasContent(catalog("de", "y|Map|Karte", "z|Oil|Öl"));
        assertThat(git.succeed("git status --porcelain")).isEmpty();
    }

    @Test
    void aTextIsNotFinishedUnderAnEditedSourceAsItIsWithGitAlone() throws Exception {
        String file = catalog("de") + "\nmsgid \"\"\n\"Light %d of the lamps \"\n\"along the cliff\"\nmsgstr \"%s\"\n";
        branch(file.formatted(3, ""), file.formatted(5, ""), file.formatted(3, "Drei"));
        git.succeed("git merge --no-edit translator");
        assertThat(git.file(FILE)).hasContent(file.formatted(5, "Drei"));

        git.succeed(
                "git reset --hard HEAD^\n" + Repository.recipe("The merge driver") + "git merge --no-edit translator");
        assertThat(git.file(FILE)).content().containsSubsequence("#, fuzzy", "#| ", "Light 3", "Light 5", "Drei");
    }

    @Test
    void aConflictStopsGit() throws Exception {
        git.succeed(Repository.recipe("The merge driver"));
        branch(
                catalog("de", "a|Oil|", "b|Map|"),
                catalog("de", "a|Oil|Fett", "b|Map|"),
                catalog("de", "a|Oil|Öl", "b|Map|Karte"));
        Shell.Call call = git.run("git merge --no-edit translator");
        assertThat(call.err()).contains("conflict: " + FILE + ": both sides changed the text of \"a\".");
        assertThat(git.succeed("git status --porcelain")).startsWith("UU");
        assertThat(git.file(FILE))
                .content()
                .containsSubsequence("<<<<<<<", "Fett", "=======", "Öl", ">>>>>>>", "Karte");
    }

    @Test
    void thePullRequestCheckPassesANewStringAndFailsANewKey() throws Exception {
        String check = "TARGET=main\n" + Repository.recipe("A pull-request check");
        git.commit(TEMPLATE, catalog("en", "a|Oil"));
        git.succeed("git switch -c feature");
        git.commit(TEMPLATE, catalog("en", "a|Oil", "b|Map"));
        assertThat(git.succeed(check)).contains("0 of 2 strings", "Names to change: 0");

        git.commit(TEMPLATE, catalog("en", "z|Oil", "b|Map"));
        Shell.Call call = git.run(check);
        assertThat(call.code()).isEqualTo(1);
        assertThat(call.out()).contains("ui/Oil");
    }

    private void branch(String base, String main, String translator) throws Exception {
        git.commit(FILE, base);
        git.succeed("git switch -c translator");
        git.commit(FILE, translator);
        git.succeed("git switch main");
        git.commit(FILE, main);
    }
}
