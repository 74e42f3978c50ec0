/** The pages on which people decide: one item at a time, or a group at once. */
@NullMarked
package porekey.web.review;

import org.jspecify.annotations.NullMarked;
