/** The pages of a run: its outcomes, entries, changes and downloads. */
@NullMarked
package porekey.web.run;

import org.jspecify.annotations.NullMarked;
