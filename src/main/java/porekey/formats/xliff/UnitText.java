package porekey.formats.xliff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import porekey.formats.xml.Element;

/**
 * The source and the target of one unit, with its segments joined.
 *
 * @param finished whether no state holds it back
 * @param fault why the target is only a best reading
 */
record UnitText(
        String source,
        String target,
        boolean finished,
        @Nullable String fault,
        List<String> comments) {
    private static final String GAP = "one of its segments is not translated";
    private static final Set<String> TRADOS_FINISHED = Set.of("Translated", "ApprovedTranslation", "ApprovedSignOff");
    private static final Set<String> MEMOQ_FINISHED = Set.of("ManuallyConfirmed", "Reviewer1Confirmed", "Proofread");
    private static final Set<String> NOT_BEGUN = Set.of("new", "needs-translation", "initial");

    /** From a trans-unit of XLIFF 1. */
    static UnitText ofTransUnit(Element unit, InlineCodes codes) {
        Element sourceElement = unit.child("source");
        Element targetElement = unit.child("target");
        String source = sourceElement == null ? "" : codes.source(sourceElement);
        String target = targetElement == null ? "" : codes.text(targetElement);
        String state = targetElement == null ? "" : targetElement.attribute("state");
        if (targetElement == null || isUntouched(source, target, state, targetElement)) {
            return new UnitText(source, "", false, null, codes.comments());
        }
        Set<String> translated = segments(targetElement)
                .filter(segment -> !segment.content().isEmpty())
                .map(segment -> segment.attribute("mid"))
                .collect(Collectors.toSet());
        boolean gap = !translated.isEmpty()
                && Stream.concat(
                                unit.children("seg-source").stream().flatMap(UnitText::segments),
                                segments(targetElement))
                        .anyMatch(segment -> !translated.contains(segment.attribute("mid")));
        return new UnitText(
                source, target, isFinished(unit, targetElement), gap ? GAP : codes.fault(), codes.comments());
    }

    /** From a unit of XLIFF 2, whose targets may be in another order than its sources. */
    static UnitText ofUnit(Element unit, InlineCodes codes) {
        var source = new StringBuilder();
        var targets = new ArrayList<Map.Entry<Integer, String>>();
        boolean finished = true;
        boolean begun = false;
        boolean gap = false;
        List<Element> parts = unit.children()
                .filter(part -> part.name().equals("segment") || part.name().equals("ignorable"))
                .toList();
        List<String> sources = parts.stream()
                .map(part -> part.children("source").stream().map(codes::source).collect(Collectors.joining()))
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            Element part = parts.get(i);
            Element target = part.child("target");
            String own = sources.get(i);
            source.append(own);
            String text = target == null ? "" : codes.text(target);
            String state = part.attribute("state");
            if (part.name().equals("ignorable") || own.isBlank()) {
                text = target == null ? own : text;
            } else {
                begun |= !text.isEmpty() && !(NOT_BEGUN.contains(state) && text.equals(own));
                gap |= text.isEmpty();
                finished &= !NOT_BEGUN.contains(state)
                        && !part.attribute("subState").contains("needs-");
            }
            String order = target == null ? "" : target.attribute("order");
            targets.add(Map.entry(order.matches("\\d{1,9}") ? Integer.parseInt(order) : i + 1, text));
        }
        String target = targets.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
        return begun
                ? new UnitText(source.toString(), target, finished, gap ? GAP : codes.fault(), List.of())
                : new UnitText(source.toString(), "", false, null, List.of());
    }

    /** Phrase has a unit for each sentence and drops what stood between them, so the joined text is a guess. */
    UnitText followedBy(UnitText next) {
        boolean gap = target.isEmpty() != next.target.isEmpty();
        return new UnitText(
                source + " " + next.source,
                (target + " " + next.target).strip(),
                false,
                fault != null ? fault : gap ? GAP : next.fault,
                Stream.concat(comments.stream(), next.comments.stream()).toList());
    }

    /** Tools fill a new target with the source, or with empty segments and the spaces between them. */
    private static boolean isUntouched(String source, String target, String state, Element element) {
        return (NOT_BEGUN.contains(state) && target.equals(source))
                || (target.isBlank()
                        && !source.isBlank()
                        && element.children().allMatch(child -> child.name().equals("mrk"))
                        && (target.isEmpty() || segments(element).findAny().isPresent()));
    }

    /** A tool's own status outranks the standard's, which it may have left as it found it. */
    private static boolean isFinished(Element unit, Element target) {
        List<Element> trados = unit.children("seg-defs").stream()
                .flatMap(all -> all.children("seg").stream())
                .toList();
        String state = target.attribute("state");
        if (!trados.isEmpty()) {
            return trados.stream().allMatch(segment -> TRADOS_FINISHED.contains(segment.attribute("conf")));
        } else if (!unit.attribute("status").isEmpty()) {
            return MEMOQ_FINISHED.contains(unit.attribute("status"));
        } else if (!unit.attribute("confirmed").isEmpty()) {
            return !List.of("0", "false").contains(unit.attribute("confirmed"));
        } else if (!state.isEmpty()) {
            return List.of("translated", "signed-off", "final").contains(state)
                    || (unit.attribute("approved").equals("yes") && !state.startsWith("needs-"));
        }
        return !unit.attribute("approved").equals("no")
                && !target.attribute("state-qualifier").matches("fuzzy-match|leveraged-mt|rejected-.*|.*-suggestion");
    }

    private static Stream<Element> segments(Element text) {
        return text.descendants("mrk").stream()
                .filter(mark -> mark.attribute("mtype").equals("seg"));
    }
}
