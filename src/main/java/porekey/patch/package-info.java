/** Carries the edit of a source into its old translation. {@link porekey.patch.Patcher} is the way in. */
@NullMarked
package porekey.patch;

import org.jspecify.annotations.NullMarked;
