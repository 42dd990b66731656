package org.small.lang.xtext;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Severity;
import org.small.lang.rules.lint.Linter;

/** Xtext's validator and the command line find the same in every file that shows a message. */
class SameFindingsTest {
    private static final Map<Severity, String> SEVERITIES =
            Map.of(Severity.ERROR, "ERROR", Severity.WARNING, "WARNING", Severity.GAP, "INFO");

    static Stream<Path> files() {
        return Stream.of(".rules", ".sheet", ".deriv")
                .flatMap(ending -> Fixtures.files(Fixtures.CASES.resolve("messages"), ending).stream())
                .map(Path::toAbsolutePath);
    }

    @ParameterizedTest
    @MethodSource("files")
    void theValidatorGivesTheFindingsOfTheCommandLine(Path file) {
        Resource resource = Setups.resourceSet().getResource(URI.createFileURI(file.toString()), true);
        EcoreUtil.resolveAll(resource.getResourceSet());
        assertThat(resource.getErrors()).isEmpty();
        assertThat(Setups.validate(resource))
                .map(it -> List.<Object>of(
                        it.getCode(), it.getSeverity().name(), it.getOffset(), it.getLength(), it.getMessage()))
                .containsExactlyElementsOf(
                        findings(file).stream().map(SameFindingsTest::described).toList());
    }

    private static List<Object> described(Diagnostic finding) {
        return List.of(
                finding.code().id(),
                SEVERITIES.get(finding.severity()),
                finding.span().start(),
                finding.span().length(),
                Catalogue.english().text(finding.message()));
    }

    private static List<Diagnostic> findings(Path file) {
        if (file.toString().endsWith(".rules")) {
            return new Linter(Fixtures.LANGUAGES).lintInPlace(file);
        } else if (file.toString().endsWith(".deriv")) {
            return Fixtures.check(file).diagnostics();
        }
        return new Sheets(Fixtures.LANGUAGES).load(file, file.toString()) instanceof Sheets.Broken broken
                ? broken.problems()
                : List.of();
    }
}
