/** A rule set as JSON, and the list of the settings that it may hold. */
@NullMarked
package porekey.match.rules;

import org.jspecify.annotations.NullMarked;
