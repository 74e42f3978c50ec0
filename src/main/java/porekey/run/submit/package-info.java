/** Reads an upload, refuses it or plans it, and starts its run. */
@NullMarked
package porekey.run.submit;

import org.jspecify.annotations.NullMarked;
