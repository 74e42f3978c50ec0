/**
 * The job itself: from files, links and decisions to an outcome for each entry, and on to the outputs.
 *
 * <ul>
 *   <li>Reading: {@code Job}, {@code Inputs}, {@code Template}, {@code Drop}, {@code Planner}.
 *   <li>Outcomes: {@code LinkedDrop}, {@code Merge}, {@code Target}, {@code Cell}, {@code Result}.
 *   <li>Decisions: {@code Shortlist} offers, {@code Ballot} takes, {@code Finder} finds again, {@code Ruling} applies.
 *   <li>Writing: {@code OutputFile}, {@code Leftovers}, {@code ObsoleteEntries}.
 * </ul>
 */
@NullMarked
package porekey.rekey;

import org.jspecify.annotations.NullMarked;
