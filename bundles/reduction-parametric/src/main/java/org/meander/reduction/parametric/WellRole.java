package org.meander.reduction.parametric;

import java.util.stream.Stream;
import org.meander.api.problem.Completion;

/** What a wellbore is to the equations during an epoch. A model keeps its code. */
enum WellRole {
    /** It passes nothing. */
    SHUT(0),
    /** It puts a given rate into one cell. */
    SOURCE(1),
    /** It shares a given rate among its cells, and carries flow between them. */
    COUPLED(2),
    /** It has a given value. */
    HELD(3);

    private final int code;

    WellRole(int code) {
        this.code = code;
    }

    static WellRole of(Completion completion) {
        if (completion.total() == 0) {
            return SHUT;
        }
        return !completion.atRate() ? HELD : completion.couplesCells() ? COUPLED : SOURCE;
    }

    static WellRole ofCode(double code) {
        int whole = ModelArrays.whole(code, HELD.code);
        return Stream.of(values())
                .filter(role -> role.code == whole)
                .findFirst()
                .orElseThrow();
    }

    int code() {
        return code;
    }
}
