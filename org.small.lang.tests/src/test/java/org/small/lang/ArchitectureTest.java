package org.small.lang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.small.lang.logic.kernel.Inference;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;

/** The invariants of docs/architecture.md that a machine can hold. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.small.lang");
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "model.limit",
            "model.text",
            "model.term",
            "model.language",
            "logic.solver",
            "logic.kernel",
            "logic.search",
            "logic.reason",
            "notation.syntax",
            "notation.message",
            "notation.source",
            "notation.outline",
            "notation.wording",
            "rules.dsl",
            "rules.load",
            "rules.lint",
            "answer.written",
            "answer.layout",
            "answer.dsl",
            "answer.step",
            "answer.read",
            "check",
            "tutor.assist",
            "tutor.render",
            "grading.dsl",
            "grading.sheet",
            "grading.mark",
            "grading.submission",
            "grading.gradebook",
            "ide",
            "cli");

    @Test
    void packagesDependOneWay() {
        classes()
                .should()
                .resideInAnyPackage(LAYERS.stream()
                        .map(layer -> "org.small.lang." + layer + "..")
                        .toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later = LAYERS.subList(i + 1, LAYERS.size()).stream()
                    .map(layer -> "org.small.lang." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.small.lang." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void theKernelAndWhatItUsesNeedOnlyTheJdkAndTheSolver() {
        String[] trusted = LAYERS.subList(0, LAYERS.indexOf("logic.kernel") + 1).stream()
                .map(layer -> "org.small.lang." + layer)
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(trusted)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of("java..", "", "de.uni_freiburg.informatik.ultimate.."), Stream.of(trusted))
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageKnowsTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.small.lang.logic.solver")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("de.uni_freiburg..")
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageKnowsTheProtocol() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.small.lang.ide.lsp")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheKernelMakesItsResults() {
        constructors()
                .that()
                .areDeclaredIn(Theorem.class)
                .or()
                .areDeclaredIn(Inference.class)
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
        assertThat(PRODUCT.get(Theorem.class).getConstructorCallsToSelf())
                .allMatch(call -> call.getOriginOwner().isEquivalentTo(Kernel.class));
        assertThat(PRODUCT.get(Inference.class).getConstructorCallsToSelf())
                .allMatch(call -> call.getOriginOwner().isEquivalentTo(Kernel.class));
    }
}
