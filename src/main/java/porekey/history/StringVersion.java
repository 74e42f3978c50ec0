package porekey.history;

/**
 * A string while it has one source. Texts, links and decisions belong to a version, so none can outlive an edit
 * unnoticed, and all are back when that source returns.
 *
 * @param string the id that the string keeps for life: that of its first version
 */
public record StringVersion(int id, int string) {}
