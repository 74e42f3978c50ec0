/** Brings what release 1.0 stored into each project's history, when the service starts. */
@NullMarked
package porekey.upgrade;

import org.jspecify.annotations.NullMarked;
