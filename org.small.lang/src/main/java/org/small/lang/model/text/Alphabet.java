package org.small.lang.model.text;

import java.util.Optional;

/** The ornate capitals that are names of their own. Unicode keeps a few of each apart from the rest. */
enum Alphabet {
    DOUBLE_STRUCK("mathbb", 0x1D538, "CHNPQRZ", "ℂℍℕℙℚℝℤ"),
    FRAKTUR("mathfrak", 0x1D504, "CHIRZ", "ℭℌℑℜℨ");

    private final String command;
    private final int first;
    private final String apart;
    private final String apartLetters;

    Alphabet(String command, int first, String apart, String apartLetters) {
        this.command = command;
        this.first = first;
        this.apart = apart;
        this.apartLetters = apartLetters;
    }

    String letter(char capital) {
        int index = apart.indexOf(capital);
        return Character.toString(index >= 0 ? apartLetters.charAt(index) : first + capital - 'A');
    }

    static Optional<String> latex(int c) {
        for (Alphabet alphabet : values()) {
            int index = alphabet.apartLetters.indexOf(c);
            int capital = index >= 0 ? alphabet.apart.charAt(index) : 'A' + c - alphabet.first;
            if (capital >= 'A' && capital <= 'Z') {
                return Optional.of("\\" + alphabet.command + "{" + (char) capital + "}");
            }
        }
        return Optional.empty();
    }
}
