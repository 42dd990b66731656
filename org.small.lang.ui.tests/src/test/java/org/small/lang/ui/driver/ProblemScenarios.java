package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.small.lang.ui.driver.Ui.onUi;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;
import static org.small.lang.ui.driver.Ui.untilEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;

/** Markers, and the ways to make them go. */
final class ProblemScenarios {
    private static final String RULES = """
            language twice

            domains
              n, m ∈ ℕ

            syntax
              E ∈ Exp ::= n | twice E

            judgment E → n

            --- (number)
            n → n

            E → n    m = n + n
            --- (twice)
            twice E → m
            """;
    private static final String USER = "use twice\n\ntwice 3 → 6 by twice { 3 → 3 by number }\n";

    @Scenario
    void aCompletionAndAQuickFixClearTheMarkers() {
        Editor editor = Editor.open("a.deriv", "use exp\n\n1 + 2 →exp { (exp_) } 3\n");
        until("a marker", editor::markers, markers -> !markers.isEmpty());

        editor.moveTo("(exp_|)");
        editor.press(SWT.CTRL, ' ');
        Ui.choose("exp_+");
        until("the premises", editor::text, text -> text.contains("(exp_+)") && text.contains("2 →exp"));

        assertEquals("?", ui(editor::selection));

        editor.moveTo("} |3");
        editor.press(SWT.CTRL, '1');
        untilEquals(1L, () -> offers("Fill in this step"));
        take(editor, "Fill in this step", 2);

        for (int premise = 1; premise <= 2; premise++) {
            editor.moveTo("(d|" + premise + ")");
            editor.press(SWT.CTRL, '1');
            take(editor, "Start the derivation of (d" + premise + ")", 3 - premise);
            editor.moveTo("{ |? }");
            editor.press(SWT.CTRL, '1');
            take(editor, "(exp_n)", 2 - premise);
        }
    }

    private static void take(Editor editor, String fix, int markersLeft) {
        IMarker old =
                until("markers", editor::markers, markers -> !markers.isEmpty()).get(0);
        Ui.choose(fix);
        untilEquals(false, old::exists);
        editor.awaitMarkers(markersLeft);
    }

    private static long offers(String words) {
        return Ui.proposals().stream()
                .filter(row -> row.getText().contains(words))
                .count();
    }

    @Scenario
    void aQuickFixIsOfferedOnceAndUndoneInOneStep() {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        IMarker marker = editor.awaitMarkers(1).get(0);
        assertEquals(13, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        until("a squiggle", editor::underlined, texts -> texts.size() == 1);
        for (String place : List.of("(exp_|+)", "15 div| 2")) {
            editor.moveTo(place);
            editor.press(SWT.CTRL, '1');
            untilEquals(1L, () -> offers("exp_div"));
            Ui.choose("exp_div");
            untilEquals(Texts.RIGHT, editor::text);
            editor.awaitMarkers(0);
            editor.press(SWT.CTRL, 'z');
            untilEquals(Texts.WRONG_RULE, editor::text);
            editor.awaitMarkers(1);
        }
    }

    @Scenario
    void theProblemsViewFixes() {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        String message = editor.awaitMarkers(1).get(0).getAttribute(IMarker.MESSAGE, "");
        Tree problems = Ui.widgetOf(IPageLayout.ID_PROBLEM_VIEW, Tree.class);
        untilEquals(true, () -> Ui.select(problems, message));
        Ui.command("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
        Ui.confirm(Ui.dialog("Quick Fix"));
        untilEquals(Texts.RIGHT, editor::text);
        editor.awaitMarkers(0);
    }

    @Scenario
    void aFixLeavesAloneATextThatHasChanged() {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        IMarker marker = editor.awaitMarkers(1).get(0);
        IMarkerResolution fix = ui(() -> IDE.getMarkerHelpRegistry().getResolutions(marker))[0];
        editor.replace("use exp", "// mine\nuse exp");
        onUi(() -> fix.run(marker));
        assertEquals("// mine\n" + Texts.WRONG_RULE, editor.text());
    }

    @Scenario
    void errorsAndGapsDifferAndGoWithTheEditor() throws CoreException {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE + "\nexercise 2\n1 + 2 →exp { ? } 3\n");
        Set<String> kinds = new HashSet<>();
        for (IMarker marker : editor.awaitMarkers(2)) {
            kinds.add(marker.getType() + " " + marker.getAttribute(IMarker.SEVERITY));
        }
        assertEquals(
                Set.of(
                        "org.small.lang.ui.error " + IMarker.SEVERITY_ERROR,
                        "org.small.lang.ui.gap " + IMarker.SEVERITY_INFO),
                kinds);
        onUi(() -> editor.part().close(false));
        untilEquals(0, ProblemScenarios::allMarkers);
    }

    @Scenario
    void aRenamedFileIsStillChecked() throws CoreException {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        IResource file = editor.awaitMarkers(1).get(0).getResource();
        file.move(IPath.fromOSString("b.deriv"), true, null);
        untilEquals("b.deriv", editor.part()::getTitle);
        editor.replace("exp_+", "exp_div");
        untilEquals(0, ProblemScenarios::allMarkers);
        editor.replace("exp_div", "exp_+");
        editor.awaitMarkers(1);
    }

    private static int allMarkers() throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return root.findMarkers("org.small.lang.ui.problem", true, IResource.DEPTH_INFINITE).length;
    }

    @Scenario
    void aRuleFileRechecksItsUser() throws CoreException {
        Editor user = Editor.open("a.deriv", USER);
        user.awaitMarkers(1);
        Editor rules = Editor.open("twice.rules", RULES);
        user.awaitMarkers(0);
        rules.replace("n + n", "n + n + n");
        user.awaitMarkers(1);
        IFile file = rules.part().getEditorInput().getAdapter(IFile.class);
        onUi(() -> rules.part().close(false));
        user.awaitMarkers(0);
        file.delete(true, null);
        user.awaitMarkers(1);
    }

    @Scenario
    void aRuleFileThatAnotherProgramWritesCounts() throws IOException {
        Editor user = Editor.open("a.deriv", USER);
        Path folder = user.awaitMarkers(1)
                .get(0)
                .getResource()
                .getParent()
                .getLocation()
                .toPath();
        Files.writeString(folder.resolve("twice.rules"), RULES);
        user.moveTo("twice| 3");
        user.awaitMarkers(0);
    }

    @Scenario
    void aFileOutsideTheWorkspaceIsCheckedAndFixed() throws IOException {
        Path file = Files.writeString(Driver.OUTPUT.resolve("outside è.deriv"), Texts.WRONG_RULE.replace("\n", "\r\n"));
        Editor editor = Editor.openOutside(file);
        until("a squiggle", editor::underlined, texts -> texts.size() == 1);
        editor.moveTo("(exp_|+)");
        editor.press(SWT.CTRL, '1');
        Ui.choose("exp_div");
        untilEquals(Texts.RIGHT.replace("\n", "\r\n"), editor::text);
        untilEquals(List.of(), editor::underlined);
    }
}
