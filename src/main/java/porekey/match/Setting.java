package porekey.match;

/** The numbers in a rule set, with their defaults. A weight is the most that its signal can give or take. */
public enum Setting {
    SOURCE(Group.WEIGHTS, "source", 100, 0, 1000, "The same or a similar source text"),
    KEY(Group.WEIGHTS, "key", 100, 0, 1000, "The same or a similar key"),
    LOCATION(Group.WEIGHTS, "location", 80, 0, 1000, "The same or a similar asset, file or property"),
    LINE(Group.WEIGHTS, "line", 50, 0, 1000, "The expected line in the same file"),
    COMMENT(Group.WEIGHTS, "comment", 50, 0, 1000, "The same or similar extracted comments and metadata"),
    NEIGHBOURS(Group.WEIGHTS, "neighbours", 60, 0, 1000, "The same entries before and after"),
    PLACEHOLDERS(Group.WEIGHTS, "placeholders", 10, 0, 1000, "The same placeholders and numbers in an edited source"),
    MARGIN(Group.THRESHOLDS, "margin", 20, 1, 10_000, "The lead over every rival that makes a link sure"),
    SUGGEST(Group.THRESHOLDS, "suggest", 65, 1, 10_000, "The score from which an edited source is worth a look"),
    SHORT_WORDS(
            Group.THRESHOLDS, "shortWords", 3, 0, 1000, "Up to this many words, a new use of a source is asked about"),
    SHORT_CHARACTERS(
            Group.THRESHOLDS, "shortCharacters", 6, 0, 1000, "The same for Chinese and Japanese, in characters"),
    WORK_LIMIT(Group.THRESHOLDS, "workLimit", 64, 4, 10_000, "The most twins that one entry is compared with");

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

    Setting(Group group, String field, int standard, int least, int most, String meaning) {
        this.group = group;
        this.field = field;
        this.standard = standard;
        this.least = least;
        this.most = most;
        this.meaning = meaning;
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
