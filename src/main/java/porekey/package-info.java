/** Carries translations over when a build regenerates string keys. */
@NullMarked
package porekey;

import org.jspecify.annotations.NullMarked;
