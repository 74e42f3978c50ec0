/** The API's routes for the review queue, its groups and searches, and the preview of rules. */
@NullMarked
package porekey.api.queue;

import org.jspecify.annotations.NullMarked;
