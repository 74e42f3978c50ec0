package porekey.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathPatternTest {
    @Test
    void aCatalogMaySpanFoldersAndIsTheSameEachTime() {
        var pattern = new PathPattern("./po/{catalog}/{language}.po");
        assertThat(pattern.match("po/library/io/de.po")).contains(new PathPattern.Names("library/io", "de"));
        assertThat(pattern.match("po/de.po")).isEmpty();
        assertThat(new PathPattern("{catalog}/en/{catalog}.po").match("Game/en/Menu.po"))
                .isEmpty();
        assertThat(pattern.fill("$1", "{catalog}")).isEqualTo("po/$1/{catalog}.po");
    }

    @Test
    void knownCatalogsTellWhereTheLanguageStarts() {
        assertThat(new PathPattern("{catalog}-{language}.po")
                        .among(List.of("game", "game-ui"))
                        .match("game-ui-pt-BR.po"))
                .contains(new PathPattern.Names("game-ui", "pt-BR"));
    }

    @Test
    void findsTheFilesThatFit(@TempDir Path root) throws IOException {
        for (String path : List.of("po/ui/de.po", "po/ui/ui.pot", "other/ui/de.po", "{catalog}.po")) {
            Files.createDirectories(root.resolve(path).getParent());
            Files.createFile(root.resolve(path));
        }
        assertThat(new PathPattern("po/{catalog}/{language}.po").files(root)).containsOnlyKeys("po/ui/de.po");
        assertThat(PathPattern.isPattern(root.resolve("{catalog}.po"))).isFalse();
        assertThat(PathPattern.isPattern(root.resolve("{catalog}.pot"))).isTrue();
    }
}
