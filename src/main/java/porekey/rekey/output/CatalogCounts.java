package porekey.rekey.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import porekey.history.state.Outcome;
import porekey.rekey.input.Template;
import porekey.rekey.input.TemplateFile;

/** The outcomes of one catalog, summed over the languages. */
public record CatalogCounts(TemplateFile template, Map<String, Integer> counts) {
    public int count(String outcome) {
        return counts.getOrDefault(outcome, 0);
    }

    /** None for one unnamed template. */
    public static List<CatalogCounts> of(List<FileResult> languages) {
        Template template = languages.get(0).target().template();
        if (!template.hasCatalogs()) {
            return List.of();
        }
        return IntStream.range(0, template.files().size())
                .mapToObj(catalog -> {
                    var outcomes = new int[Outcome.values().length];
                    for (FileResult language : languages) {
                        template.items(catalog)
                                .forEach(item -> outcomes[
                                        Counts.index(language.cell(item).outcome())]++);
                    }
                    var counts = new LinkedHashMap<String, Integer>();
                    for (Outcome outcome : Outcome.values()) {
                        counts.put(outcome.label(), outcomes[Counts.index(outcome)]);
                    }
                    return new CatalogCounts(template.files().get(catalog), counts);
                })
                .toList();
    }
}
