/** Records the runs of release 1.0, which kept files and matched all of them every time, in a history. */
@NullMarked
package porekey.rekey.upgrade;

import org.jspecify.annotations.NullMarked;
