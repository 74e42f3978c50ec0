/** Ways into a run's entries for those who review it: filters, groups of like edits, searches and a trial of rules. */
@NullMarked
package porekey.queue;

import org.jspecify.annotations.NullMarked;
