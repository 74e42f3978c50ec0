package porekey.rekey.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import porekey.formats.po.Dialect;
import porekey.formats.po.Entry;
import porekey.formats.po.Refusal;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Export;
import porekey.history.Forms;
import porekey.intake.Language;
import porekey.intake.Limits;
import porekey.layout.PlacedFile;
import porekey.layout.Placer;

/**
 * A build: the fresh exports of all catalogs, in the order of their names. Their live entries are numbered from 0
 * throughout, and those numbers are the ids of the review items.
 */
public final class Template {
    private static final Translation NO_TEXT = Translation.of(List.of(""));
    private static final Language UNKNOWN = new Language(null, List.of());

    private final List<TemplateFile> files;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final int[] firstItems;
    private final List<Entry> live;
    private final Language language;
    private final Export export;
    private final List<Warning> skipped;

    private Template(List<TemplateFile> files, Language language, List<Warning> skipped) {
        this.files = files;
        this.language = language;
        this.skipped = skipped;
        firstItems = new int[files.size() + 1];
        var all = new ArrayList<Entry>();
        for (int i = 0; i < files.size(); i++) {
            indexes.put(files.get(i).name(), i);
            all.addAll(files.get(i).live());
            firstItems[i + 1] = all.size();
        }
        live = Collections.unmodifiableList(all);
        export = Export.joined(files.stream().map(TemplateFile::export).toList());
    }

    /** Throws a {@link Refusal} if a file is not sound. */
    public static Template read(TemplateInputs inputs, Limits limits) {
        List<PlacedFile> sorted = inputs.fresh().stream()
                .sorted(Comparator.comparing(PlacedFile::catalog))
                .toList();
        List<ReadResult<TemplateFile>> attempts = sorted.parallelStream()
                .map(file -> ReadResult.of(() ->
                        new TemplateFile(file, inputs.oldOf(file.catalog()).isPresent(), limits)))
                .toList();
        var files = new ArrayList<TemplateFile>();
        var skipped = new ArrayList<Warning>();
        for (int i = 0; i < sorted.size(); i++) {
            Refusal refusal = attempts.get(i).refusal();
            if (refusal != null
                    && ReadResult.isEmptyCatalog(refusal, sorted.get(i).catalog())
                    && skipped.size() + 1 < sorted.size()) {
                skipped.add(new Warning("skipped-file", refusal.problem().file(), 0, "skipped: it has no entries."));
            } else {
                files.add(attempts.get(i).get());
            }
        }
        return new Template(files, languageOf(files), skipped);
    }

    /** That of most files, since a catalog's name may look like a language. */
    private static Language languageOf(List<TemplateFile> files) {
        Map<String, List<Language>> byTag = files.stream()
                .map(TemplateFile::language)
                .collect(Collectors.groupingBy(each -> Objects.toString(each.tag(), "")));
        return byTag.values().stream()
                .filter(same -> same.size() * 2 > files.size())
                .map(same -> same.get(0))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** So that its own translations count for no output. */
    public Template withoutLanguage() {
        return new Template(files, UNKNOWN, skipped);
    }

    public List<TemplateFile> files() {
        return files;
    }

    /** False for one unnamed template. */
    public boolean hasCatalogs() {
        return !files.get(0).name().isEmpty();
    }

    /** Their names; none for one unnamed template. */
    public List<String> catalogs() {
        return hasCatalogs() ? files.stream().map(TemplateFile::name).toList() : List.of();
    }

    /** What messages call it. */
    public String name() {
        return files.get(0).catalog().name() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
    }

    /** The first catalog's. */
    public Dialect dialect() {
        return files.get(0).catalog().dialect();
    }

    /** A catalog's position in {@link #files}; negative if the build lacks it. */
    public int indexOf(String catalog) {
        return indexes.getOrDefault(catalog, -1);
    }

    /** The position of the catalog that has an item. */
    public int indexOf(int item) {
        int found = Arrays.binarySearch(firstItems, item);
        return found >= 0 ? found : -found - 2;
    }

    public TemplateFile fileOf(int item) {
        return files.get(indexOf(item));
    }

    public int firstItem(int catalog) {
        return firstItems[catalog];
    }

    public IntStream items(int catalog) {
        return IntStream.range(firstItems[catalog], firstItems[catalog + 1]);
    }

    /** The path of the file that a drop of this catalog is for; its language's if the build has no such catalog. */
    public String outputPath(String catalog, String languagePath) {
        int index = indexOf(catalog);
        return index < 0 ? languagePath : Placer.outputPath(files.get(index).placement(), languagePath);
    }

    public List<Entry> live() {
        return live;
    }

    public Language language() {
        return language;
    }

    /** Its own translations count only for an output in its language. */
    public boolean sharesLanguage(Language other) {
        return language.sameAs(other);
    }

    /** Its translation of an item. Text that only repeats the source is none. */
    public Translation ownText(int item) {
        Translation own = live.get(item).translation();
        return own.hasText() && !Forms.repeatsSource(export.unit(item), own.forms()) ? own : NO_TEXT;
    }

    /** Whether every msgid is a key. Where only some are, their units say so. */
    public boolean keysAsIds() {
        return files.stream().allMatch(TemplateFile::keysAsIds);
    }

    public Export export() {
        return export;
    }

    /** What was said when the files were read. */
    public List<Warning> warnings() {
        return Stream.concat(skipped.stream(), files.stream().flatMap(file -> file.catalog().warnings().stream()))
                .toList();
    }

    public List<Warning> duplicates() {
        return files.stream().flatMap(file -> file.duplicates().stream()).toList();
    }
}
