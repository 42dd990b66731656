package org.small.lang.answer.layout.words;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;

/** What a word may have been meant as, with one letter added, dropped, changed or swapped with the next. */
public final class Slips {
    private static final int SHORTEST_RULE = 5;
    private static final int LONGEST_WORD = 40;

    private Slips() {}

    /** Digits and signs are left alone, since they tell rules such as (exp_+) and (exp_*) apart. */
    public static Set<String> of(String word) {
        Set<String> meant = new LinkedHashSet<>();
        for (int at = 0; at <= word.length() && word.length() <= LONGEST_WORD; at++) {
            String before = word.substring(0, at);
            boolean letter = at < word.length() && Character.isLetter(word.charAt(at));
            for (char other = 'a'; other <= 'z'; other++) {
                meant.add(before + other + word.substring(at));
                meant.add(letter ? before + other + word.substring(at + 1) : word);
            }
            if (letter) {
                meant.add(before + word.substring(at + 1));
            }
            if (letter && at + 1 < word.length()) {
                meant.add(before + word.charAt(at + 1) + word.charAt(at) + word.substring(at + 2));
            }
        }
        meant.remove(word);
        return meant;
    }

    /** The rules of the one name that is a slip away. Its first letter must be right, as it names a rule's family. */
    public static List<Rule> rulesMeant(String name, Language language) {
        if (name.length() < SHORTEST_RULE) {
            return List.of();
        }
        List<Rule> near = of(name).stream()
                .filter(other -> other.regionMatches(true, 0, name, 0, 1))
                .flatMap(other -> language.rulesNamed(other).stream())
                .distinct()
                .toList();
        return near.stream().map(Rule::name).distinct().count() == 1 ? near : List.of();
    }
}
