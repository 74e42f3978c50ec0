/** Work on a second core. */
@NullMarked
package porekey.parallel;

import org.jspecify.annotations.NullMarked;
