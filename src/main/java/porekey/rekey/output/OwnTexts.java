package porekey.rekey.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Translation;
import porekey.history.OfferedText;
import porekey.history.state.State;
import porekey.history.state.States;

/** A version's own texts in one output, as candidates. */
public final class OwnTexts {
    private static final Pattern ID = Pattern.compile("(\\d{1,9})-(\\d{1,4})");

    /** The variant says which of the version's texts it is, from 0. */
    public record Id(int version, int variant) {
        public static Optional<Id> parse(String id) {
            java.util.regex.Matcher parts = ID.matcher(id);
            return parts.matches()
                    ? Optional.of(new Id(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
                    : Optional.empty();
        }

        @Override
        public String toString() {
            return version + "-" + variant;
        }
    }

    private OwnTexts() {}

    /** Each different text once, the likeliest first. For a string that has left, that is a person's last word on it. */
    public static List<OfferedText> of(RunOutput target, States states, int version) {
        var texts = new ArrayList<OfferedText>(1);
        State own = states.own(version);
        if (own instanceof State.Decided decided) {
            Translation written = decided.written();
            if (written != null && target.itemOf(version) < 0) {
                texts.add(new OfferedText(decided.decision().entry(), written, null, 0));
            }
            own = states.delivered(version);
        }
        for (int i = own.rivals().size() - 1; i >= 0; i--) {
            add(texts, own.rivals().get(i));
        }
        add(texts, own.origin());
        if (own instanceof State.Conflict conflict) {
            add(texts, conflict.standing());
        } else if (own instanceof State.Delivered delivered) {
            delivered.passedOver().forEach(offer -> add(texts, offer));
        }
        return texts;
    }

    public static void add(List<OfferedText> texts, @Nullable OfferedText offer) {
        if (offer != null && offer.worthALook() && texts.stream().noneMatch(offer::sameText)) {
            texts.add(offer);
        }
    }
}
