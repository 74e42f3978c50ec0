package porekey.history;

import java.util.List;

/**
 * One call of the matcher, between an older export and a build.
 *
 * @param rules names the rule set and key map that it went by
 * @param links only those that tell something: an entry that did not change has none
 */
public record Comparison(int id, int upload, int oldExport, int build, String rules, List<StringLink> links) {}
