/** The pages about the past: one string's story, and the project's decisions. */
@NullMarked
package porekey.web.story;

import org.jspecify.annotations.NullMarked;
