package org.small.lang.model.term;

/** What the members of a sort of collections are made of. */
public sealed interface Shape {
    /** The one of {@link Kinds} that such members have. */
    int kind();

    record MapOf(Sort key, Sort value) implements Shape {
        @Override
        public int kind() {
            return Kinds.TABLE;
        }
    }

    record StackOf(Sort frame) implements Shape {
        @Override
        public int kind() {
            return Kinds.STACK;
        }
    }

    record WordsOver(String alphabet, int shortest, int longest) implements Shape {
        @Override
        public int kind() {
            return Kinds.WORD;
        }

        public boolean contains(String letters) {
            return letters.length() >= shortest
                    && letters.length() <= longest
                    && letters.chars().allMatch(c -> alphabet.indexOf(c) >= 0);
        }
    }
}
