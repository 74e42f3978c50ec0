package porekey.rekey;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Header;
import porekey.formats.po.Warning;
import porekey.history.DropRecord;
import porekey.history.History;
import porekey.history.Output;
import porekey.intake.Language;
import porekey.rekey.input.Delivery;
import porekey.rekey.input.Drop;
import porekey.rekey.input.PathClashes;

/** The outputs that a project keeps, and which of them a drop joins. */
public final class StoredOutputs {
    private final History history;
    private final List<Output> kept;

    /** As of the upload that comes next. */
    public StoredOutputs(History history) {
        this.history = history;
        var byPath = new LinkedHashMap<String, Output>();
        for (Output output : history.outputs()) {
            if (!deliveries(output).isEmpty()) {
                byPath.putIfAbsent(folded(output.path()), output);
            }
        }
        kept = List.copyOf(byPath.values());
    }

    public List<Output> all() {
        return kept;
    }

    /** In any case, since such paths are one file on Windows. */
    public Optional<Output> at(String path) {
        return kept.stream()
                .filter(output -> folded(output.path()).equals(folded(path)))
                .findFirst();
    }

    /** For a {@link porekey.layout.Placer}: the language of each, by its path. */
    public Map<String, String> languages() {
        var languages = new LinkedHashMap<String, String>();
        kept.forEach(output -> languages.put(output.path(), Objects.toString(output.language(), "")));
        return languages;
    }

    /** Once an output's language has been stated, it holds for later drops too, whose headers are as wrong. */
    public UnaryOperator<Delivery> inStatedLanguage(RunContext context) {
        var stated = new HashMap<String, @Nullable String>();
        kept.forEach(output -> stated.put(folded(output.path()), DropRecord.statedLanguage(deliveries(output))));
        return drop -> drop.placement().language() != null || drop.file().size() == 0 || !context.useStored()
                ? drop
                : drop.placed(drop.placement()
                        .inLanguage(stated.get(folded(drop.file().path()))));
    }

    /** Oldest first. */
    List<DropRecord> deliveries(Output output) {
        return output.drops().stream()
                .filter(drop -> drop.isDelivery() && history.keeps(drop, history.lastUpload() + 1))
                .toList();
    }

    /**
     * The path of the output that a drop joins when the stored files are used: its own, unless that is unknown and one
     * stored path plainly means it.
     *
     * @param foundAt the drop's path with the folders that it lay in, if the sender told
     */
    public String pathFor(Drop drop, String foundAt) {
        String path = drop.path();
        boolean bare = path.indexOf('/') < 0;
        List<Output> fitting = kept.stream()
                .filter(output -> output.path().length() >= path.length() || endsWith(path, output.path()))
                .filter(output ->
                        endsWith(foundAt, output.path()) && !drop.language().excludes(languageOf(output)))
                .sorted(Comparator.comparingInt(output -> -output.path().length()))
                .limit(1)
                .toList();
        if (at(path).isPresent()
                && fitting.stream().allMatch(output -> output.path().length() <= path.length())) {
            return path;
        } else if (fitting.isEmpty() && (bare || drop.header().isStandIn())) {
            fitting = inItsLanguage(drop, foundAt);
        }
        if (fitting.size() == 1 && KnownSources.mostOf(drop.export(), history)) {
            return fitting.get(0).path();
        }
        return bare ? besideOtherLanguages(path, foundAt) : path;
    }

    /** Why the drop cannot join the output at its path, if it cannot. */
    Optional<Warning> otherLanguage(Drop drop, String path) {
        return at(path).filter(output -> drop.delivery().placement().language() == null)
                .flatMap(output -> PathClashes.otherLanguage(
                        drop.name(), drop.language(), deliveries(output).get(0).name(), languageOf(output)));
    }

    /**
     * The output that holds a drop's texts, if there is one yet. Runs of their own files may use one path for several
     * languages, each of which has its own history.
     */
    Optional<Output> find(String path, Language language) {
        return Stream.concat(at(path).stream(), history.outputs().stream())
                .filter(output -> folded(output.path()).equals(folded(path)) && !language.excludes(languageOf(output)))
                .findFirst();
    }

    /** Vendors' files can all have one header, so a language in the path must agree too. */
    private List<Output> inItsLanguage(Drop drop, String foundAt) {
        Language placed = Language.of(Header.NONE, drop.path(), foundAt);
        return kept.stream()
                .filter(output -> drop.language().sameAs(languageOf(output)))
                .filter(output -> placed.tag() == null || placed.sameAs(languageOf(output)))
                .toList();
    }

    /** Beside a stored de/Game.po, a Game.po from the folder it becomes it/Game.po. */
    private String besideOtherLanguages(String name, String foundAt) {
        List<String> parts = List.of(foundAt.split("/", -1));
        String inFolder = String.join("/", parts.subList(Math.max(0, parts.size() - 2), parts.size()));
        boolean named = Language.of(Header.NONE, inFolder, inFolder).tag() != null;
        return named
                        && kept.stream()
                                .anyMatch(output -> endsWith(output.path(), name)
                                        && output.path().contains("/"))
                ? inFolder
                : name;
    }

    static Language languageOf(Output output) {
        return new Language(output.language(), List.of());
    }

    static boolean endsWith(String path, String tail) {
        return folded("/" + path).endsWith(folded("/" + tail));
    }

    private static String folded(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
