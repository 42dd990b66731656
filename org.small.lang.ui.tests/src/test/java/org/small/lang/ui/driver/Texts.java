package org.small.lang.ui.driver;

/** The files that several scenarios start from. */
final class Texts {
    static final String RIGHT = """
            use exp

            exercise 1
            25 - 15 / 2
            →exp { (exp_-),
                   (exp_n): 25 →exp 25,
                   (d1): 15 / 2 →exp 7,
                   25 ≥ 7, 25 - 7 = 18 }
            18

            (d1):
            15 / 2
            →exp { (exp_div), (exp_n): 15 →exp 15, (exp_n): 2 →exp 2, 2 ≠ 0, 15 div 2 = 7 }
            7
            """;

    static final String WRONG_RULE = RIGHT.replace("(exp_div)", "(exp_+)");

    private Texts() {}
}
