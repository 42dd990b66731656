package org.small.lang.oracle;

import java.util.Map;
import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Frame;

/** The values that every language has. */
final class Values {
    static final Term TT = new Construct("tt", Sort.BOOL).of();
    static final Term FF = new Construct("ff", Sort.BOOL).of();
    static final Term BOTTOM = new Construct("⊥", Sort.NONE).of();
    /** What `2 - 15` and `tt + 1` come to. Unlike ⊥, it cannot be compared. */
    static final Term NO_VALUE = new Construct("no value", Sort.NONE).of();

    static final Term X = new Construct("x", Sort.IDE).of();
    static final Term Y = new Construct("y", Sort.IDE).of();
    static final Term W = new Construct("w", Sort.IDE).of();
    static final Frame EMPTY_FRAME = new Frame(Map.of());
    static final Term EMPTY_STACK = new Construct("Ω", Sort.STATE).of();
    static final Construct PUSH = new Construct("%s.%s", Sort.STATE, Sort.FRAME, Sort.STATE);

    private Values() {}

    static Term truth(boolean value) {
        return value ? TT : FF;
    }

    static Term lookup(Term store, Term identifier) {
        if (store instanceof Frame frame) {
            return frame.bindings().getOrDefault(identifier, BOTTOM);
        } else if (store.equals(EMPTY_STACK)) {
            return BOTTOM;
        }
        Term inTop = lookup(store.part(0), identifier);
        return inTop.equals(BOTTOM) ? lookup(store.part(1), identifier) : inTop;
    }

    /** A frame gains the name. A stack changes it in the most recent frame that has it, if one does. */
    static Term update(Term store, Term value, Term identifier) {
        if (store instanceof Frame frame) {
            return frame.with(identifier, value);
        } else if (store.equals(EMPTY_STACK)) {
            return store;
        }
        return lookup(store.part(0), identifier).equals(BOTTOM)
                ? PUSH.of(store.part(0), update(store.part(1), value, identifier))
                : PUSH.of(update(store.part(0), value, identifier), store.part(1));
    }
}
