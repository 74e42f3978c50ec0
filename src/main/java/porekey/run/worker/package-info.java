/** Takes a queued run to its end, in the background. */
@NullMarked
package porekey.run.worker;

import org.jspecify.annotations.NullMarked;
