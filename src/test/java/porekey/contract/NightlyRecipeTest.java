package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static porekey.api.TestProject.catalog;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import porekey.api.TestProject;

@QuarkusTest
@DisabledOnOs(OS.WINDOWS)
class NightlyRecipeTest {
    private static final String CULTURES = "Content/Localization/Game/";

    @Test
    void commitsTheTranslationsUnderTheirNewKeys(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create();
        project.upload()
                .template(catalog("en", "a|Oil"))
                .drop("de/Game.po", catalog("de", "a|Oil|Öl"))
                .run();
        var git = new Repository(folder);
        git.commit(CULTURES + "en/Game.po", catalog("en", "a|Oil"));
        git.write(CULTURES + "en/Game.po", catalog("en", "z|Oil"));

        git.succeed(Repository.recipe("A nightly build").replace("my-game", project.slug()));

        assertThat(git.succeed("git show HEAD:" + CULTURES + "de/Game.po")).isEqualTo(catalog("de", "z|Oil|Öl"));
        assertThat(git.file("drift.json")).content().contains("\"total\":1");
    }
}
