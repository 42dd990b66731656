package org.small.lang.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.SheetFile;

/** Sheets by Xtext's standard route. */
@ExtendWith(InjectionExtension.class)
@InjectWith(Setups.OfSheet.class)
class SheetLanguageTest {
    @Inject
    private ParseHelper<SheetFile> parser;

    @Inject
    private ValidationTestHelper validation;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sheet \"A\"; Title",
                "USE exp; Use",
                "let a = 1; Let",
                "assume a; Assume",
                "text a; Description",
                "derive a; DeriveTask",
                "evaluate a, b; EvaluateTask",
                "complete (a); CompleteTask",
                "complete a; CompleteTask",
                "prove a; ProveTask",
                "shown a; Shown",
                "choose state; StateChoice",
                "choose condition a; ConditionChoice",
                "choose state a; UnknownChoice",
                "forbid answer; Forbid",
                "demand side conditions; DemandConditions",
                "weight result 10 %; ResultWeight",
                "weight (a()) 1,5; RuleWeight",
                "forbid answers now; UnknownPolicy",
                "derive; Unreadable",
                "let a; Unreadable"
            })
    void eachStatementHasItsType(String statement, String type) throws Exception {
        SheetFile file = parser.parse(statement + "\n");
        assertThat(file.eResource().getErrors()).isEmpty();
        assertThat(file.getStatements()).map(it -> it.eClass().getName()).containsExactly(type);
    }

    @Test
    void aRuleIsOneOfItsExercisesLanguage() throws Exception {
        ResourceSet set = Setups.resourceSet();
        Setups.add(set, "platform:/resource/course/my%20rules/tiny.rules", Setups.TINY);
        SheetFile file = parser.parse("""
                use exp
                exercise 1 points 1
                  derive 1 → ?
                  weight (exp_/) 2
                exercise 2 points 1
                  use "../my rules/tiny.rules"
                  complete (SUCC)
                """, URI.createURI("platform:/resource/course/week/one.sheet"), set);
        validation.assertNoIssues(file);
        assertThat(Setups.links(file))
                .containsExactly("exp.rules exp", "exp.rules exp_div", "tiny.rules tiny", "tiny.rules next");
    }

    @Test
    void aNameThatMeansNothingIsReportedOnce() throws Exception {
        SheetFile file = parser.parse("use exp\nexercise 1 points 1\n  complete (nope)\n");
        validation.assertError(file, OutlinePackage.Literals.RULE_REFERENCE, "unknown-rule", 39, 6, "nope");
        assertThat(validation.validate(file)).hasSize(1);
        assertThat(Setups.links(file)).containsExactly("exp.rules exp", "?");
    }

    @Test
    void loadsARuleFileFromTheDiskHoweverItWasSaved(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("Tiny.rules.txt"), Setups.TINY, StandardCharsets.UTF_16);
        Path sheet =
                Files.writeString(folder.resolve("a.sheet"), "use Tiny.rules.txt\nexercise 1 points 1\n complete next");
        Resource resource = Setups.resourceSet().getResource(URI.createFileURI(sheet.toString()), true);
        validation.assertNoIssues(resource);
        assertThat(Setups.links(resource.getContents().get(0)))
                .containsExactly("Tiny.rules.txt tiny", "Tiny.rules.txt next");
    }
}
