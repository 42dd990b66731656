package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.small.lang.ui.driver.Ui.onUi;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;
import static org.small.lang.ui.driver.Ui.untilEquals;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;

/** The outline, and the two views that follow the cursor. */
final class ViewScenarios {
    private static final String RULES = "org.small.lang.ui.rules";
    private static final String DERIVATION = "org.small.lang.ui.derivation";
    private static final RGB RED = new RGB(0xB7, 0x1C, 0x1C);
    private static final RGB PALE_RED = new RGB(0xFF, 0x8F, 0x87);
    private static final String HOMEWORK = """
            use java-commands
            let σ0 = {x ↦ 5, y ↦ 10}.Ω

            exercise 1
            ⟨x = y;, σ0⟩ →com { (com_=), 𝓔⟦y⟧σ0 = 10 } σ0[10/x]

            exercise 2
            ⟨x = y; y = x;, σ0⟩
            →com { (com_Stat-list),
                   (com_=): 𝓔⟦y⟧σ0 = 10, ⟨x = y;, σ0⟩ →com σ0[10/x],
                   (com_=): 𝓔⟦x⟧σ0 = 5, ⟨y = x;, σ0⟩ →com σ0[5/y] }
            σ0[5/y]

            exercise 3
            ⟨y = x + 1;, σ0⟩ →com { ? } σ0[6/y]
            """;

    @Scenario
    void theOutlineGivesVerdictsAndLeadsToAnExercise() {
        Editor editor = Editor.open("homework.deriv", HOMEWORK);
        Tree outline = Ui.widgetOf(IPageLayout.ID_OUTLINE, Tree.class);
        untilEquals("✓✗?", () -> verdicts(outline));
        untilEquals(true, () -> Ui.select(outline, "Exercise 3"));
        untilEquals(13, () -> editor.widget().getLineAtOffset(editor.widget().getCaretOffset()));
        editor.replace("= 10 }", "= 11 }");
        untilEquals("✗✗?", () -> verdicts(outline));
    }

    private static String verdicts(Tree outline) {
        return Stream.of(outline.getItems())
                .map(TreeItem::getText)
                .filter(label -> label.contains("Exercise"))
                .map(label -> label.substring(0, 1))
                .collect(Collectors.joining());
    }

    @Scenario
    void theRuleThatFitsComesFirst() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        StyledText rules = Ui.widgetOf(RULES, StyledText.class);
        editor.moveTo("exp_|div");
        until("exp_div first", () -> rules.getLine(0), line -> line.matches("✓ .*exp_div.* fits here"));
        editor.moveTo("exp_|-");
        until("exp_- first", () -> rules.getLine(0), line -> line.matches("✓ .*exp_-.* fits here"));
        assertTrue(ui(rules::getText).contains("exp_div"));
        onUi(() -> editor.part().close(false));
        until("no rules", rules::getText, text -> text.startsWith("Open a file"));
    }

    @Scenario
    void aClickOnTheWrongStepSelectsIt() {
        Editor editor = Editor.open("homework.deriv", HOMEWORK);
        Canvas tree = Ui.widgetOf(DERIVATION, Canvas.class);
        editor.moveTo("(com_=), |𝓔");
        until("a tree without red", () -> firstPixel(tree, RED), Optional::isEmpty);
        editor.moveTo("com_Stat|-list");
        Point red = until("a red step", () -> firstPixel(tree, RED), Optional::isPresent)
                .orElseThrow();
        click(tree, red);
        until("the wrong step", editor::selection, text -> text.contains("y = x;"));
    }

    @Scenario
    void aTallTreeScrollsToTheStepAtTheCursor() {
        String sum = "1";
        String steps = "1 →exp 1 by exp_div";
        for (int value = 2; value <= 12; value++) {
            sum += " + 1";
            steps = "%s →exp %d by exp_+ {\n%s;\n1 →exp 1 by exp_n }".formatted(sum, value, steps);
        }
        Editor editor = Editor.open("a.deriv", "use exp\n" + steps);
        Canvas tree = Ui.widgetOf(DERIVATION, Canvas.class);
        editor.moveTo("by exp_|div");
        until("a scrolled tree", () -> tree.getVerticalBar().getSelection(), scrolled -> scrolled > 0);
        Ui.awaitPainting();
        click(
                tree,
                until("the red leaf", () -> firstPixel(tree, RED), Optional::isPresent)
                        .orElseThrow());
        untilEquals("1 →exp 1 by exp_div", editor::selection);
    }

    private static void click(Canvas canvas, Point place) {
        Event click = new Event();
        click.button = 1;
        click.x = place.x;
        click.y = place.y;
        onUi(() -> canvas.notifyListeners(SWT.MouseUp, click));
    }

    /** Also takes the picture for the manual. */
    @Scenario
    void theProblemsViewListsTheErrorAndTheGap() {
        Editor editor = Editor.open("homework.deriv", HOMEWORK);
        editor.awaitMarkers(2);
        Tree files = Ui.widgetOf(IPageLayout.ID_PROJECT_EXPLORER, Tree.class);
        untilEquals(true, () -> Ui.select(files, "homework"));
        Tree problems = Ui.widgetOf(IPageLayout.ID_PROBLEM_VIEW, Tree.class);
        untilEquals(true, () -> Ui.select(problems, "Infos (1 item)"));
        untilEquals(true, () -> Ui.select(problems, "must start where"));
        onUi(() -> {
            problems.getColumn(0).setWidth(480);
            problems.getColumn(1).setWidth(140);
        });
        editor.moveTo("com_Stat|-list");
        Ui.screenshot("eclipse");
    }

    @Scenario(language = "it")
    void aDarkThemeGetsLighterColours() {
        Editor editor = Editor.open("homework.deriv", HOMEWORK);
        Canvas tree = Ui.widgetOf(DERIVATION, Canvas.class);
        editor.moveTo("com_Stat|-list");
        until("a pale red step", () -> firstPixel(tree, PALE_RED), Optional::isPresent);
        Ui.screenshot("dark");
    }

    /** Reads the screen, so that it sees what was really painted. */
    private static Optional<Point> firstPixel(Canvas canvas, RGB colour) {
        Rectangle area = canvas.getClientArea();
        Image image = new Image(canvas.getDisplay(), area.width, area.height);
        GC gc = new GC(canvas);
        gc.copyArea(image, 0, 0);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return IntStream.range(0, area.width * area.height)
                .mapToObj(index -> new Point(index % area.width, index / area.width))
                .filter(at -> colour.equals(pixels.palette.getRGB(pixels.getPixel(at.x, at.y))))
                .findFirst();
    }
}
