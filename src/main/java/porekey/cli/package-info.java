/** The commands that need no database. */
@NullMarked
package porekey.cli;

import org.jspecify.annotations.NullMarked;
