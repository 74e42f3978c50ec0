package porekey.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the manual points at must exist. */
class ManualTest {
    private static final Path README = Path.of("README.md");

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        var broken = new ArrayList<String>();
        for (Path page : Stream.concat(
                        docs().stream(), Stream.of(README, Path.of("CHANGELOG.md"), Path.of("examples/README.md")))
                .toList()) {
            for (String link : links(page)) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(links(README).stream().map(Path::of)).containsAll(docs());
    }

    @Test
    void theArchitectureNamesRealClassesAndPackages() throws IOException {
        List<String> names = find("`([a-z]+(?:\\.[a-z]+)*\\.[A-Za-z]+)`", Path.of("docs/architecture.md"));

        assertThat(names).contains("match.pass.Matcher").allSatisfy(name -> {
            String path = "src/main/java/porekey/" + name.replace('.', '/');
            assertThat(Path.of(name.equals(name.toLowerCase(Locale.ROOT)) ? path : path + ".java"))
                    .exists();
        });
    }

    private static List<Path> docs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<String> links(Path page) throws IOException {
        return find("]\\((?!https://)([^)]+)\\)", page);
    }

    /** As Git hosts derive them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return find("(?m)^#+ (.+)$", page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The first group of each match outside the code blocks. */
    private static List<String> find(String expression, Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```", "");
        return Pattern.compile(expression)
                .matcher(prose)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
