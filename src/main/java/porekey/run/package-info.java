/** Takes uploads, matches them in the background, and keeps what was matched. */
@NullMarked
package porekey.run;

import org.jspecify.annotations.NullMarked;
