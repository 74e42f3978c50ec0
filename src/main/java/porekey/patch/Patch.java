package porekey.patch;

import java.util.List;
import java.util.Set;

/**
 * An old translation with the source's edit carried into it.
 *
 * @param forms the old ones, where nothing could be carried or needed to be
 * @param whole whether it covers all of the edit, so that nothing is left for a translator
 * @param classes the kinds of change that it covers
 */
public record Patch(List<String> forms, boolean whole, Set<EditClass> classes) {}
