/**
 * What a project remembers: its strings, the exports that held them, the links between those, each output's texts, and
 * what people decided. {@code history.record} adds to it, and {@code history.state} reads a string's state from it.
 */
@NullMarked
package porekey.history;

import org.jspecify.annotations.NullMarked;
