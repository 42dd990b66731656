package org.small.lang.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Inject;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.small.lang.Fixtures;
import org.small.lang.answer.dsl.outline.Citation;
import org.small.lang.answer.dsl.outline.DerivFile;
import org.small.lang.answer.dsl.outline.OutlinePackage;
import org.small.lang.answer.dsl.outline.Subtree;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.rules.dsl.outline.RuleDeclaration;

/** Derivations by Xtext's standard route. */
@ExtendWith(InjectionExtension.class)
@InjectWith(Setups.OfDeriv.class)
class DerivLanguageTest {
    private static final String SUM = """
            use exp
            1 + 2 → { (exp_+), (d1): 1 → 1, (exp_n): 2 → 2 } 3

            (d1): 1 → { (exp_n) } 1
            """;

    @Inject
    private ParseHelper<DerivFile> parser;

    @Inject
    private ValidationTestHelper validation;

    @Test
    void linksTheLanguageItsRulesAndTheLabels() throws Exception {
        DerivFile file = parser.parse(SUM, URI.createURI("sum.deriv"), Setups.resourceSet());
        validation.assertNoIssues(file);
        assertThat(Setups.links(file))
                .containsExactly(
                        "exp.rules exp", "exp.rules exp_+", "sum.deriv d1", "exp.rules exp_n", "exp.rules exp_n");
    }

    @Test
    void aWrongResultIsAnErrorAndAHoleIsNot() throws Exception {
        validation.assertError(parser.parse(SUM.replace("} 3", "} 4")), OutlinePackage.Literals.TEXT, "wrong-result");
        assertThat(validation.validate(parser.parse(SUM.replace("} 3", "} ?"))))
                .map(issue -> issue.getSeverity() + " " + issue.getCode())
                .containsExactly("INFO hole");
    }

    @Test
    void aNameThatMeansNothingIsReportedOnce() throws Exception {
        DerivFile file = parser.parse("use exp\n1 → { (nope) } 1\n");
        assertThat(validation.validate(file)).map(Issue::getCode).containsExactly("unknown-rule");
        assertThat(Setups.links(file)).containsExactly("exp.rules exp", "?");
        assertThat(validation.validate(parser.parse("use nope\n1 → { (exp_n) } 1\n")))
                .map(Issue::getCode)
                .containsExactly("unknown-language");
    }

    @Test
    void aLabelHoldsInItsExerciseOnly() throws Exception {
        DerivFile file =
                parser.parse(SUM.replace("use exp", "use exp\nexercise 1") + SUM.replace("use exp", "exercise 2"));
        validation.assertNoIssues(file);
        assertThat(file.getExercises())
                .hasSize(2)
                .allSatisfy(exercise -> assertThat(EcoreUtil2.getAllContentsOfType(exercise, Citation.class)
                                .get(0)
                                .getTarget())
                        .isSameAs(exercise.getEntries().get(1)));
    }

    @Test
    void usesARuleFileThatIsOnlyInMemory() throws Exception {
        ResourceSet set = Setups.resourceSet();
        Resource rules = Setups.add(set, "tiny.rules", Setups.TINY);
        DerivFile file = parser.parse("use tiny\ns z → s z by succ { z → z by Zero {} }\n", set);
        validation.assertNoIssues(file);
        assertThat(Setups.links(file)).containsExactly("tiny.rules tiny", "tiny.rules next", "tiny.rules zero");
        assertThat(set.getResources()).containsExactly(rules, file.eResource());
    }

    @Test
    void ofTwoRulesWithOneNameTheStepsArrowTellsWhichIsMeant() throws Exception {
        ResourceSet set = Setups.resourceSet();
        Setups.add(set, "tiny.rules", Setups.TINY + "\njudgment E ⇓ E'\n\n--- (zero)\nz ⇓ z\n");
        DerivFile file = parser.parse("use tiny\nz ⇓ z by zero {}\n\nz → z by zero {}\n", set);
        validation.assertNoIssues(file);
        assertThat(EcoreUtil2.getAllContentsOfType(file, Subtree.class))
                .map(step -> ((RuleDeclaration) step.getRule()).getConclusion().getText())
                .containsExactly("z ⇓ z", "z → z");
    }

    @Test
    void aFileThatIsNoTextOrPassesALimitLoadsAndSaysSo() throws Exception {
        Resource picture = Setups.add(Setups.resourceSet(), "a.deriv", "%PDF-1.7\n");
        assertThat(Setups.validate(picture)).map(Issue::getCode).containsExactly("not-text");
        String deep = "use exp\n" + "1 → 1 by exp_n { ".repeat(Limits.STANDARD.of(Limit.NESTING) + 1);
        assertThat(validation.validate(parser.parse(deep)))
                .map(Issue::getCode)
                .contains("limit")
                .containsExactlyElementsOf(Fixtures.check(deep).diagnostics().stream()
                        .map(it -> it.code().id())
                        .toList());
    }

    @Test
    void everyNameInACorrectFileIsLinked() {
        ResourceSet set = Setups.resourceSet();
        for (Path file : Fixtures.files(Fixtures.CASES.resolve("valid"), ".deriv")) {
            Resource resource =
                    set.getResource(URI.createFileURI(file.toAbsolutePath().toString()), true);
            assertThat(resource.getErrors()).as(file.toString()).isEmpty();
            assertThat(Setups.links(resource.getContents().get(0)))
                    .as(file.toString())
                    .isNotEmpty()
                    .doesNotContain("?");
        }
    }
}
