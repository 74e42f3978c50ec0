/**
 * What release 1.0 showed for a run. It stored files, links and decisions but no result, so its rules are kept here for
 * the upgrade alone. Never improve them: an old run would lose texts.
 */
@NullMarked
package porekey.rekey.upgrade.released;

import org.jspecify.annotations.NullMarked;
