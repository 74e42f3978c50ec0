/** Finds the strings whose key changed for no reason, so that a studio can stop the tool that regenerates them. */
@NullMarked
package porekey.report.drift;

import org.jspecify.annotations.NullMarked;
