package org.small.lang.tutor.render

import java.util.ArrayList
import java.util.List
import java.util.Locale
import org.small.lang.model.text.Columns

import static extension org.small.lang.tutor.render.Markup.escape

/** Writes a page as one SVG picture. Each text is given its length, so that it fits whatever the font. */
class SvgPages {
    static val int COLUMN = 9
    static val int LINE = 22
    /** A tree's rows are bars and judgments in turn, and a bar needs less room than a line. */
    static val int TREE_ROW = 13
    static val int BASELINE = 5
    static val int MARGIN = 20
    /** States stand side by side up to this column. */
    static val int WIDEST_ROW = 80
    static val int STACK_GAP = 4

    val List<CharSequence> shapes = new ArrayList<CharSequence>
    var int top = MARGIN
    var int right = 0
    var int topOfStacks = 0
    var int bottomOfStacks = 0
    var int stacksEnd = 0

    def static String of(Page page) {
        new SvgPages().document(page).toString
    }

    def private CharSequence document(Page page) {
        line(page.title, "heading")
        var Page.Block previous = null
        for (Page.Block block : page.blocks) {
            if (block instanceof Page.Stack && previous instanceof Page.Stack && stacksEnd < WIDEST_ROW) {
                bottomOfStacks = Math.max(bottomOfStacks, top)
                top = topOfStacks
            } else {
                top = Math.max(bottomOfStacks, top) + if (TextPages.staysWith(previous, block)) 0 else LINE
                topOfStacks = top
                stacksEnd = 0
            }
            draw(block)
            previous = block
        }
        val int width = right + MARGIN
        val int height = Math.max(bottomOfStacks, top) + MARGIN
        return '''
            <svg xmlns="http://www.w3.org/2000/svg" width="«width»" height="«height»" viewBox="0 0 «width» «height»" role="img">
            <title>«page.title.escape»</title>
            <style>
            text { font: 15px "DejaVu Sans Mono", Menlo, Consolas, monospace; fill: #1b1b1b; white-space: pre; }
            path { stroke: #1b1b1b; fill: none; }
            .heading { font-weight: bold; }
            text.wrong { fill: #b3261e; font-weight: bold; }
            path.wrong { stroke: #b3261e; }
            text.open { fill: #7a5200; font-weight: bold; }
            path.open { stroke: #7a5200; stroke-width: 2; stroke-dasharray: 5 4; }
            path.frame { stroke-width: 2; }
            </style>
            <rect width="100%" height="100%" fill="#fff"/>
            «FOR shape : shapes»
                «shape»
            «ENDFOR»
            </svg>
        '''
    }

    def private void draw(Page.Block block) {
        switch block {
            Page.Heading: line(block.text, "heading")
            Page.Paragraph: block.lines.forEach[line(it, "valid")]
            Page.Listing: block.lines.forEach[line(it, "valid")]
            Page.Grid: block.lines.forEach[line(it, "valid")]
            Page.Excerpt: block.lines.forEach[line(it, "valid")]
            Page.Definition: line(block.formula.plain, "valid")
            Page.Stack: stack(block)
            Page.Figure: figure(block)
        }
    }

    def private void line(String words, String style) {
        text(0, top + LINE / 2, words, style)
        top += LINE
    }

    def private void figure(Page.Figure figure) {
        if (!figure.label.empty) {
            line("(" + figure.label + "):", "valid")
        }
        val int bottom = top + TreeLayout.height(figure.tree) * TREE_ROW
        for (TreeLayout.Piece piece : TreeLayout.pieces(figure.tree)) {
            val int y = bottom - piece.row * TREE_ROW - BASELINE
            val String style = piece.status.name.toLowerCase(Locale.ROOT)
            switch piece {
                TreeLayout.Words: text(piece.column, y, piece.text, style)
                TreeLayout.Bar: bar(piece, y, style)
            }
        }
        top = bottom + BASELINE
    }

    def private void bar(TreeLayout.Bar bar, int y, String style) {
        val List<Integer> offsets = if (bar.status == ProofTree.Status.WRONG) List.of(-2, 1) else List.of(0)
        for (int offset : offsets) {
            shapes.add('''<path class="«style»" d="M«x(bar.column)» «y + offset».5h«bar.length * COLUMN»"/>''')
        }
    }

    def private void stack(Page.Stack stack) {
        val StackLayout layout = new StackLayout(stack)
        val String name = stack.name.plain + " ="
        val int left = stacksEnd + Columns.width(name) + 1
        text(stacksEnd, top + LINE / 2, name, "valid")
        for (Page.Frame frame : stack.frames) {
            val int width = layout.width * COLUMN
            shapes.add('''<path class="frame" d="M«x(left)» «top»h«width»v«frame.rows.size * LINE»h-«width»z"/>''')
            for (List<Formula> row : frame.rows) {
                text(left + 1, top + LINE / 2, row.head.plain, "valid")
                if (row.size > 1) {
                    shapes.add('''<path d="M«x(left + layout.keyWidth)» «top»v«LINE»"/>''')
                    text(left + layout.keyWidth + 1, top + LINE / 2, row.get(1).plain, "valid")
                }
                top += LINE
            }
        }
        right = Math.max(right, x(left + layout.width))
        stacksEnd = left + layout.width + STACK_GAP
    }

    def private void text(int column, int middle, String words, String style) {
        val int length = Columns.width(words) * COLUMN
        if (length > 0) {
            shapes.add('''<text class="«style»" x="«x(column)»" y="«middle + BASELINE»" textLength="«length»">«words.escape»</text>''')
            right = Math.max(right, x(column) + length)
        }
    }

    def private static int x(int column) {
        MARGIN + column * COLUMN
    }
}
