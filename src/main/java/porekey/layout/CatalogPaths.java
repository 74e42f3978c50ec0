package porekey.layout;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import porekey.intake.PathPattern;

/**
 * The paths of one catalog, or with {@code {catalog}} of many.
 *
 * @param name what the catalog is called
 * @param oldTemplate the old export's native file, for catalogs whose msgids are keys
 * @param line in porekey.yml; 0 if it is from elsewhere
 */
public record CatalogPaths(
        PathPattern name,
        PathPattern template,
        List<PathPattern> drops,
        PathPattern output,
        @Nullable PathPattern oldTemplate,
        int line) {
    /** Named by {@code {catalog}}, or else after its template. */
    public static CatalogPaths of(PathPattern template, List<PathPattern> drops, PathPattern output) {
        if (template.hasCatalog()) {
            return new CatalogPaths(new PathPattern(PathPattern.CATALOG), template, drops, output, null, 0);
        }
        String name = LanguageFolders.stem(template.withinFolder().toString());
        UnaryOperator<PathPattern> filled = pattern -> new PathPattern(pattern.fill(name, PathPattern.LANGUAGE));
        return new CatalogPaths(
                new PathPattern(name), template, drops.stream().map(filled).toList(), filled.apply(output), null, 0);
    }

    public CatalogPaths named(PathPattern other) {
        return new CatalogPaths(other, template, drops, output, oldTemplate, line);
    }

    CatalogPaths at(int otherLine) {
        return new CatalogPaths(name, template, drops, output, oldTemplate, otherLine);
    }

    CatalogPaths withDrops(List<PathPattern> other) {
        return new CatalogPaths(name, template, other, output, oldTemplate, line);
    }

    public CatalogPaths withOldTemplate(@Nullable PathPattern old) {
        return new CatalogPaths(name, template, drops, output, old, line);
    }

    /** For the template that has this in the place of {@code {catalog}}. */
    Placement placement(String catalog) {
        return new Placement(name.fill(catalog, ""), null, output.fill(catalog, PathPattern.LANGUAGE));
    }
}
