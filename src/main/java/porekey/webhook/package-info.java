/** Tells other programs of a project's events: {@link porekey.webhook.Outbox} takes them, and a scheduler sends them. */
@NullMarked
package porekey.webhook;

import org.jspecify.annotations.NullMarked;
