/**
 * Adds an upload to a history, matching each file once: {@code BuildLinker} for its template, {@code DropLinker} and
 * then {@code DropRecorder} for each drop.
 */
@NullMarked
package porekey.history.record;

import org.jspecify.annotations.NullMarked;
