/** What a person decides: {@code CandidateList} offers, and {@code DecisionRecorder} takes the choice. */
@NullMarked
package porekey.rekey.decision;

import org.jspecify.annotations.NullMarked;
