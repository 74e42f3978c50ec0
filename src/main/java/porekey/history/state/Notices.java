package porekey.history.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Quote;
import porekey.formats.po.Translation;
import porekey.history.Action;
import porekey.history.Answer;
import porekey.history.Decision;

/** Why a decision is no longer wholly in force, in words. */
public final class Notices {
    private Notices() {}

    static String outranked(Decision decision, @Nullable Answer answer) {
        Translation text = answer != null && answer.corrected() ? answer.text() : null;
        return outranked(decision.action(), text == null ? null : text.forms(), decision.actor());
    }

    public static String outranked(Action action, @Nullable List<String> correction, String actor) {
        String what = correction != null
                ? "correction to " + Quote.of(correction)
                : switch (action) {
                    case ACCEPT -> "text that was accepted";
                    case RETRANSLATE -> "request to retranslate";
                    case REJECT -> "rejection";
                };
        return "a later delivery outranks the " + what + " by " + actor;
    }

    public static String redelivered(Translation text) {
        return "its old translation was delivered again as "
                + Quote.of(text.forms())
                + ", but not as a finished translation of the current source, so the decision stands";
    }

    static String twinsDiffer(Decision decision) {
        return "the twins that agreed when " + decision.actor() + " chose between them differ here";
    }
}
