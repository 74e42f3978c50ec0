package porekey.rekey.input;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import porekey.formats.po.Translation;
import porekey.formats.po.Warning;
import porekey.history.Forms;
import porekey.intake.Language;

/** People start a language by copying the native file, whose texts are all its sources. Those are no translations. */
final class NativeCopy {
    /** Of the texts. A native file has a few that were edited. */
    private static final int REPEATING_PERCENT = 90;

    /** Fewer texts may all be names, unless the header too is still the native one. */
    private static final int FEWEST_TEXTS = 20;

    private NativeCopy() {}

    /** Only a stated language tells a copy from the native file itself. */
    static Drop withoutCopiedTexts(Drop drop, Template template) {
        if (drop.delivery().placement().language() == null) {
            return drop;
        }
        List<Translation> texts = drop.translations();
        IntPredicate repeats = i -> texts.get(i).hasText()
                && Forms.repeatsSource(drop.export().unit(i), texts.get(i).forms());
        long filled = texts.stream().filter(Translation::hasText).count();
        long repeating = IntStream.range(0, texts.size()).filter(repeats).count();
        if (filled == 0 || repeating * 100 < filled * REPEATING_PERCENT) {
            return drop;
        }
        boolean foreignHeader = drop.language().excludes(Language.of(drop.header(), "", ""));
        if (!foreignHeader && !(filled >= FEWEST_TEXTS && drop.language().excludes(template.language()))) {
            return drop;
        }
        Set<List<String>> edited = IntStream.range(0, template.live().size())
                .mapToObj(item -> template.ownText(item).forms())
                .collect(Collectors.toSet());
        return drop.with(
                IntStream.range(0, texts.size())
                        .mapToObj(i ->
                                repeats.test(i) || edited.contains(texts.get(i).forms())
                                        ? Translation.of(List.of(""))
                                        : texts.get(i))
                        .toList(),
                new Warning(
                        "native-copy",
                        drop.name(),
                        0,
                        "it is a copy of the native file, so the " + repeating
                                + " texts that repeat their source count as untranslated."));
    }
}
