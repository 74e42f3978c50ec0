package porekey.match;

import java.util.List;

/** One number in a rule set, with its default. The thresholds stand here, and each weight with its signal. */
public final class Setting {
    public static final Setting MARGIN =
            new Setting(Group.THRESHOLDS, "margin", 20, 1, 10_000, "The lead over every rival that makes a link sure");
    public static final Setting SUGGEST = new Setting(
            Group.THRESHOLDS, "suggest", 65, 1, 10_000, "The score from which an edited source is worth a look");
    public static final Setting SHORT_WORDS = new Setting(
            Group.THRESHOLDS, "shortWords", 3, 0, 1000, "Up to this many words, a new use of a source is asked about");
    public static final Setting SHORT_CHARACTERS = new Setting(
            Group.THRESHOLDS, "shortCharacters", 6, 0, 1000, "The same for Chinese and Japanese, in characters");
    public static final Setting WORK_LIMIT =
            new Setting(Group.THRESHOLDS, "workLimit", 64, 4, 10_000, "The most twins that one entry is compared with");
    public static final List<Setting> THRESHOLDS = List.of(MARGIN, SUGGEST, SHORT_WORDS, SHORT_CHARACTERS, WORK_LIMIT);

    /** The object that holds a setting in a rule set's JSON. */
    public enum Group {
        WEIGHTS,
        THRESHOLDS
    }

    private final Group group;
    private final String field;
    private final int standard;
    private final int least;
    private final int most;
    private final String meaning;

    private Setting(Group group, String field, int standard, int least, int most, String meaning) {
        this.group = group;
        this.field = field;
        this.standard = standard;
        this.least = least;
        this.most = most;
        this.meaning = meaning;
    }

    /**
     * The most points that a signal can give or take.
     *
     * @param meaning what the signal rewards, for the rules page
     */
    public static Setting weight(String field, int standard, String meaning) {
        return new Setting(Group.WEIGHTS, field, standard, 0, 1000, meaning);
    }

    public Group group() {
        return group;
    }

    /** Its name in JSON; for a weight, also the signal's name in evidence. */
    public String field() {
        return field;
    }

    public int standard() {
        return standard;
    }

    public int least() {
        return least;
    }

    public int most() {
        return most;
    }

    public String meaning() {
        return meaning;
    }
}
