package org.small.lang.logic.search;

import java.util.List;
import java.util.Optional;
import org.small.lang.logic.kernel.Theorem;

/**
 * All that a search found for one question.
 *
 * @param theorems one for each different result
 * @param doubt why there may be more; if there is none, the list is complete
 * @param failure how far the most promising rule got, if nothing was found
 */
public record Answer(List<Theorem> theorems, Optional<Doubt> doubt, Optional<Failure> failure) {

    /** Whether the question certainly has no result. */
    public boolean isStuck() {
        return theorems.isEmpty() && doubt.isEmpty();
    }
}
