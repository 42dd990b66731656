package org.small.lang.rules.lint;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import org.small.lang.logic.kernel.Determinism;
import org.small.lang.logic.search.Samples;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Snippet;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.Origin;

/** The findings of `small lint` on a rule file. Safe to share between threads. */
@Singleton
public final class Linter {

    private final Languages languages;

    @Inject
    public Linter(Languages languages) {
        this.languages = languages;
    }

    /** The mistakes that keep the file from loading, or else those of its language. The same text gives the same. */
    public List<Diagnostic> lint(Origin origin) {
        Languages.Result result = languages.load(origin);
        if (result instanceof Languages.Broken broken) {
            return broken.problems();
        }
        Review review = new Review(((Languages.Loaded) result).language());
        return DeepStack.call(() -> {
            Samples samples = new Samples(review.language().vocabulary());
            Sorts.check(review, samples);
            // The other checks draw members of each sort.
            if (review.findings().isEmpty()) {
                Mismatches.check(review);
                LookAlikes.check(review);
                UnhandledConstructs.check(review);
                new Overlaps(review).check();
                checkDeterminism(review);
                new Ambiguities(review, samples).check();
            }
            return review.findings();
        });
    }

    /** A declaration that was imported and no longer holds is simply not relied on. */
    private static void checkDeterminism(Review review) {
        for (Judgment judgment : review.language().vocabulary().judgments()) {
            Snippet place = review.places().forms().get(judgment.form());
            Determinism.clash(review.language(), judgment)
                    .filter(it -> judgment.deterministic()
                            && place.document().equals(review.places().header().document()))
                    .ifPresent(it -> review.report(
                            place,
                            it.one().equals(it.other())
                                    ? Code.NOT_DETERMINISTIC.variant(
                                            "rule", it.one().name())
                                    : Code.NOT_DETERMINISTIC.with(
                                            it.one().name(), it.other().name())));
        }
    }
}
