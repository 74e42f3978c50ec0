package porekey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Dialect;
import porekey.formats.po.Header;
import porekey.formats.po.Message;
import porekey.markup.OwnPlaceholders;
import porekey.markup.Syntax;

/** Compares the translations of one output with the sources that they are written for. Safe for several threads. */
public final class Checks {
    private final Syntax.Engine engine;
    private final OwnPlaceholders own;
    private final Plurals plurals;
    private final List<Check> ofMarkup =
            List.of(new Placeholders(), new IcuMessages(), new UnrealModifiers(), new Tags());
    private final List<Check> ofAnyText;

    /**
     * @param header the output's, for its plural rule
     * @param language a BCP 47 tag, where it is known for sure
     */
    public Checks(Dialect dialect, Header header, @Nullable String language, CheckRules rules) {
        engine = dialect == Dialect.UNREAL
                ? Syntax.Engine.UNREAL
                : dialect == Dialect.LIBREOFFICE ? Syntax.Engine.LIBREOFFICE : Syntax.Engine.OTHER;
        own = new OwnPlaceholders(rules.placeholders());
        plurals = new Plurals(header, language);
        ofAnyText = new ArrayList<>(List.of(new LineBreaks(), new ContextPrefixes(), new GarbledText()));
        if (rules.numbers()) {
            ofAnyText.add(new Numbers());
        }
        if (rules.length()) {
            ofAnyText.add(new LengthLimit());
        }
    }

    /** How this entry's texts are to be tokenized. */
    public Syntax syntax(Message message) {
        return Syntax.of(engine, message.flags(), message.plural() == null ? message.id() : message.plural(), own);
    }

    /** What is amiss in these forms; nothing, if they are empty. */
    public List<Finding> run(Message message, List<String> forms) {
        if (isBlank(forms)) {
            return List.of();
        }
        var findings = new ArrayList<Finding>(0);
        if (message.plural() != null) {
            countForms(forms, findings);
        }
        Syntax syntax = syntax(message);
        for (int index = 0; index < forms.size(); index++) {
            var form = new TranslatedForm(syntax, plurals, message, forms, index);
            if (!form.text().isEmpty()) {
                FormatStrings.check(form, findings);
            }
            if (!form.text().isEmpty() && !form.text().equals(form.source())) {
                run(form.mayHaveMarkup() ? ofMarkup : List.of(), form, findings);
                run(ofAnyText, form, findings);
            }
        }
        return findings.isEmpty() ? List.of() : List.copyOf(findings);
    }

    /** Whether {@code msgfmt -c} takes these forms as this entry's finished translation. It skips an obsolete entry. */
    public boolean compiles(Message message, List<String> forms) {
        if (message.obsolete() || forms.isEmpty() || forms.get(0).isEmpty()) {
            return true;
        } else if (message.plural() != null && !plurals.fit(forms)) {
            return false;
        }
        Syntax syntax = syntax(message);
        for (int index = 0; index < forms.size(); index++) {
            var form = new TranslatedForm(syntax, plurals, message, forms, index);
            if (LineBreaks.stopMsgfmt(form) || FormatStrings.rejection(form) != null) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether a text that compiled in its old entry would stop msgfmt in the new one, as when that gained a format flag.
     * A text that never compiled is only a finding. So is any in a game that is not built with msgfmt.
     */
    public boolean stopsCompiling(Message old, Message fresh, List<String> forms) {
        boolean sameRules = !old.obsolete() && old.flags().equals(fresh.flags());
        return !sameRules && engine != Syntax.Engine.UNREAL && !compiles(fresh, forms) && compiles(old, forms);
    }

    private static void run(List<Check> checks, TranslatedForm form, List<Finding> findings) {
        for (Check check : checks) {
            check.run(form, findings);
        }
    }

    private static boolean isBlank(List<String> forms) {
        for (String form : forms) {
            if (!form.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private void countForms(List<String> forms, List<Finding> findings) {
        if (!plurals.fit(forms)) {
            String has = forms.size() == 1 ? "has 1 plural form" : "has " + forms.size() + " plural forms";
            findings.add(new Finding("plural-forms", has + ", but the language has " + plurals.count()));
        } else if (forms.contains("")) {
            findings.add(new Finding("plural-forms", "plural form " + forms.indexOf("") + " is empty"));
        }
    }
}
