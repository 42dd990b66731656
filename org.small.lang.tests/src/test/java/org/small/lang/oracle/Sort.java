package org.small.lang.oracle;

import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Frame;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** A kind of value. As a form, it is the test of membership. */
enum Sort implements Form {
    NAT("ℕ", "n"),
    INT("ℤ", "i"),
    BOOL("𝔹", "b"),
    VAL("Val", "v"),
    IDE("Ide", "z"),
    EXP("Exp", "E"),
    COM("Com", "C"),
    FRAME("Frame", "φ"),
    STATE("State", "σ"),
    /** The sort of ⊥, which no name has. */
    NONE("", "");

    private final String title;
    private final String letter;

    Sort(String title, String letter) {
        this.title = title;
        this.letter = letter;
    }

    String title() {
        return title;
    }

    Name name(String suffix) {
        return new Name(letter + suffix, this);
    }

    boolean isPhrase() {
        return this == EXP || this == COM;
    }

    boolean isStore() {
        return this == FRAME || this == STATE;
    }

    boolean has(Term value) {
        boolean built = value instanceof Node node && node.form() instanceof Construct made && made.sort() == this;
        return switch (this) {
            case NAT -> value instanceof Num number && number.value() >= 0;
            case INT -> value instanceof Num;
            case VAL -> NAT.has(value) || BOOL.has(value);
            case EXP -> built || NAT.has(value) || IDE.has(value);
            case FRAME -> value instanceof Frame;
            default -> built;
        };
    }
}
