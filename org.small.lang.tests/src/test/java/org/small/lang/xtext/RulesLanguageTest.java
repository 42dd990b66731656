package org.small.lang.xtext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.testing.InjectWith;
import org.eclipse.xtext.testing.extensions.InjectionExtension;
import org.eclipse.xtext.testing.util.ParseHelper;
import org.eclipse.xtext.testing.validation.ValidationTestHelper;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.small.lang.rules.dsl.outline.FunctionDeclaration;
import org.small.lang.rules.dsl.outline.Import;
import org.small.lang.rules.dsl.outline.Name;
import org.small.lang.rules.dsl.outline.OutlinePackage;
import org.small.lang.rules.dsl.outline.OverlapAllowance;
import org.small.lang.rules.dsl.outline.RuleFile;
import org.small.lang.rules.dsl.outline.SortSection;

/** Rule files by Xtext's standard route. */
@ExtendWith(InjectionExtension.class)
@InjectWith(Setups.OfRules.class)
class RulesLanguageTest {
    @Inject
    private ParseHelper<RuleFile> parser;

    @Inject
    private ValidationTestHelper validation;

    @Inject
    private IScopeProvider scopes;

    @Test
    void linksIntoABundledLanguageAndItsImports() throws Exception {
        RuleFile file = parser.parse("language mine\nimport exp-state\nremove (EXP\\_n)\nallow overlap (exp_+)\n");
        assertThat(Setups.links(file))
                .containsExactly("exp-state.rules exp-state", "exp-state.rules exp_n", "exp-state.rules exp_+");
    }

    @Test
    void removeMeansTheImportedRuleAndAllowTheOneInForce() throws Exception {
        ResourceSet set = Setups.resourceSet();
        Setups.add(set, "memory:/course/tiny.rules", Setups.TINY);
        RuleFile file = parser.parse(
                "language b\nimport tiny\nremove (zero)\nallow overlap (zero) (next)\n\n--- (zero)\nz → s z\n",
                URI.createURI("memory:/course/b.rules"),
                set);
        validation.assertNoIssues(file);
        assertThat(Setups.links(file))
                .containsExactly("tiny.rules tiny", "tiny.rules zero", "b.rules zero", "tiny.rules next");
    }

    @Test
    void aFileMayBuildOnTheBundledLanguageOfItsOwnName() throws Exception {
        RuleFile file = parser.parse(
                "language exp\nimport exp\nallow overlap (exp_n)\n", URI.createURI("exp.rules"), Setups.resourceSet());
        EcoreUtil.resolveAll(file);
        validation.assertNoErrors(file);
        Resource bundled =
                ((Import) file.getDeclarations().get(1)).getLanguage().eResource();
        assertThat(bundled).isNotNull().isNotSameAs(file.eResource());
        assertThat(((OverlapAllowance) file.getDeclarations().get(2))
                        .getRules()
                        .get(0)
                        .getRule()
                        .eResource())
                .isSameAs(bundled);
    }

    @Test
    void aNameThatMeansNothingIsReportedOnce() throws Exception {
        RuleFile file = parser.parse("language a\nimport exp\nremove (nope) (exp_n)\n");
        validation.assertError(file, OutlinePackage.Literals.RULE_REFERENCE, "undeclared", 30, 4, "nope");
        assertThat(validation.validate(file)).hasSize(1);
        assertThat(Setups.links(file)).containsExactly("exp.rules exp", "?", "exp.rules exp_n");
    }

    @Test
    void aMalformedDeclarationGetsOurMessage() throws Exception {
        RuleFile file = parser.parse("language a\nnotation (e) e\n");
        assertThat(file.eResource().getErrors()).isEmpty();
        validation.assertError(file, OutlinePackage.Literals.UNREADABLE, "bad-declaration", 20, 5, "notation");
    }

    @Test
    void aMistakeInAnImportStandsAtTheImportUntilItIsMended() throws Exception {
        ResourceSet set = Setups.resourceSet();
        XtextResource imported = (XtextResource) Setups.add(set, "memory:/tiny.rules", "oops\n\n" + Setups.TINY);
        RuleFile file = parser.parse("language b\nimport tiny\n", URI.createURI("memory:/b.rules"), set);
        validation.assertError(file, OutlinePackage.Literals.IMPORT, "broken-language", "tiny.rules");
        imported.update(0, 4, "");
        validation.assertNoIssues(file);
        assertThat(Setups.links(file)).containsExactly("tiny.rules tiny");
    }

    @Test
    void importsInACircleStillLink() throws Exception {
        ResourceSet set = Setups.resourceSet();
        Resource first = Setups.add(set, "memory:/a.rules", "language a\nimport b\n");
        Setups.add(set, "memory:/b.rules", "language b\nimport a\n");
        EcoreUtil.resolveAll(set);
        assertThat(Setups.links(first.getContents().get(0))).containsExactly("b.rules b");
        assertThat(Setups.validate(first)).extracting(Issue::getCode).containsExactly("broken-language");
    }

    @Test
    void theScopeOffersTheImportedRules() throws Exception {
        ResourceSet set = Setups.resourceSet();
        parser.parse(Setups.TINY, set);
        RuleFile file = parser.parse("language b\nimport tiny\nremove (zero)\n", set);
        IScope scope = scopes.getScope(file.getDeclarations().get(2), OutlinePackage.Literals.RULE_REFERENCE__RULE);
        assertThat(scope.getAllElements()).map(it -> it.getName().toString()).containsExactly("zero", "next");
    }

    @Test
    void savingKeepsTheTextAndRefusesAChangedModel(@TempDir Path folder) throws Exception {
        String text = "// Mine.\nlanguage a\nimport  exp\n";
        Path file = Files.writeString(folder.resolve("a.rules"), text);
        XtextResource resource =
                (XtextResource) Setups.resourceSet().getResource(URI.createFileURI(file.toString()), true);
        resource.update(text.length(), 0, "remove (exp_n)\n");
        EcoreUtil.resolveAll(resource);
        resource.save(null);
        assertThat(file).hasContent(text + "remove (exp_n)\n");

        ((RuleFile) resource.getContents().get(0)).getDeclarations().remove(2);
        assertThatIOException().isThrownBy(() -> resource.save(null));
        assertThat(file).hasContent(text + "remove (exp_n)\n");
    }

    @Test
    void aKeywordIsANameWhereNoKeywordIsExpected() throws Exception {
        RuleFile file =
                parser.parse("language in\ndomains\n  left, means ∈ ℕ\nfunction left ∈ means ∈ Bool\n  x = y\n");
        assertThat(((SortSection) file.getDeclarations().get(1))
                        .getSorts()
                        .get(0)
                        .getVariables())
                .map(Name::getName)
                .containsExactly("left", "means");
        assertThat(((FunctionDeclaration) file.getDeclarations().get(2))
                        .getForm()
                        .getText())
                .isEqualTo("left ∈ means");
    }
}
