/** What people decide, kept for the project and applied to whichever run is asked for. */
@NullMarked
package porekey.review;

import org.jspecify.annotations.NullMarked;
