/** The commands that talk to a running service. */
@NullMarked
package porekey.cli.remote;

import org.jspecify.annotations.NullMarked;
