package porekey.rekey.merge;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import porekey.formats.po.Header;

/** Merges headers field by field. Every tool rewrites them, so only what decides how texts are read can conflict. */
final class HeaderMerge {
    private static final String LANGUAGE = "Language";
    private static final String PLURAL_FORMS = "Plural-Forms";

    private HeaderMerge() {}

    /** Where both changed a field, the later date holds, and otherwise that of the first. */
    static Header merge(Header base, Header first, Header second) {
        if (!first.present() || !second.present()) {
            return first.present() ? first : second;
        }
        Header.Parts parts = first.parts();
        Header merged = Header.of(new Header.Parts(
                ThreeWay.lines(
                        base.parts().comments(),
                        parts.comments(),
                        second.parts().comments()),
                parts.fields().stream()
                        .filter(field -> second.field(name(field)) != null || !isUnchanged(name(field), base, first))
                        .toList(),
                true));
        for (List<String> field : second.parts().fields()) {
            String name = name(field);
            String own = first.field(name);
            String other = second.field(name);
            if (other != null
                    && !isUnchanged(name, base, second)
                    && (own == null
                            || isUnchanged(name, base, first)
                            || (name.endsWith("-Date") && isLater(other, own)))) {
                merged = merged.with(name, other);
            }
        }
        return merged;
    }

    static boolean conflicts(Header base, Header ours, Header theirs) {
        return (changedByBoth(PLURAL_FORMS, base, ours, theirs) && ours.pluralRulesDiffer(theirs))
                || (changedByBoth(LANGUAGE, base, ours, theirs)
                        && !language(ours).equals(language(theirs)));
    }

    private static boolean changedByBoth(String name, Header base, Header ours, Header theirs) {
        return Stream.of(ours, theirs).allMatch(side -> side.field(name) != null && !isUnchanged(name, base, side));
    }

    private static String language(Header header) {
        return String.valueOf(header.field(LANGUAGE)).toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static boolean isUnchanged(String name, Header base, Header side) {
        return Objects.equals(base.field(name), side.field(name));
    }

    /** They are written with the year first, or as gettext's placeholder YEAR-MO-DA. */
    private static boolean isLater(String date, String other) {
        return !date.startsWith("YEAR") && (other.startsWith("YEAR") || date.compareTo(other) > 0);
    }

    private static String name(List<String> field) {
        return String.join("", field).split(":", -1)[0].strip();
    }
}
