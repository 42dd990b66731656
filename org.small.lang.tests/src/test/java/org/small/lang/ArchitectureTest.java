package org.small.lang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.small.lang.kernel.Inference;
import org.small.lang.kernel.Kernel;
import org.small.lang.kernel.Theorem;

/** The invariants of docs/architecture.md that a machine can hold. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.small.lang");
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "limit",
            "text",
            "term",
            "language",
            "solver",
            "kernel",
            "search",
            "syntax",
            "message",
            "source",
            "rules",
            "deriv",
            "sheet",
            "load",
            "explain",
            "lint",
            "reason",
            "derivation",
            "read",
            "check",
            "assist",
            "render",
            "question",
            "mark",
            "ide",
            "cli");

    private static final int LONGEST_KERNEL = 1_500;

    @Test
    void packagesDependOneWay() {
        assertThat(PRODUCT.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[3])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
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
        String[] trusted = LAYERS.subList(0, LAYERS.indexOf("kernel") + 1).stream()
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
                .resideOutsideOfPackage("org.small.lang.solver")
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
        for (Class<?> result : List.of(Theorem.class, Inference.class)) {
            assertThat(PRODUCT.get(result).getConstructorCallsToSelf())
                    .allMatch(call -> call.getOriginOwner().isEquivalentTo(Kernel.class));
        }
    }

    @Test
    void theKernelCanBeReadInOneSitting() {
        List<Path> files =
                Fixtures.files(Fixtures.ROOT.resolve("org.small.lang/src/main/java/org/small/lang/kernel"), ".java");
        assertThat(files.stream()
                        .mapToLong(file -> Fixtures.read(file).lines().count())
                        .sum())
                .isBetween(1L, (long) LONGEST_KERNEL);
    }
}
