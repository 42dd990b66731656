package org.small.lang.tutor.render

import java.nio.charset.StandardCharsets
import java.util.HexFormat
import java.util.List
import java.util.Locale

import static extension org.small.lang.tutor.render.Markup.escape

/** Writes a page as one HTML file that needs nothing else, not even scripts: a checkbox folds each subtree. */
class HtmlPages {
    var int section = 0
    var int folds = 0

    def static String of(Page page) {
        new HtmlPages().document(page).toString
    }

    def private CharSequence document(Page page) '''
        <!DOCTYPE html>
        <html lang="«page.language.escape»">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>«page.title.escape»</title>
        <style>
        «style»
        </style>
        </head>
        <body>
        <h1>«page.title.escape»</h1>
        «FOR block : page.blocks»
            «block(block)»
        «ENDFOR»
        </body>
        </html>
    '''

    def private static CharSequence style() '''
        body { margin: 2rem; font: 16px/1.4 system-ui, sans-serif; color: #1b1b1b; background: #fff; }
        h1 { font-size: 1.4rem; }
        h2 { font-size: 1.1rem; margin-top: 2rem; }
        p { margin: .3rem 0; }
        code { background: #f1f1f1; padding: 0 .2em; }
        figure { margin: 1.5rem 0 .6rem; padding: .2rem; overflow-x: auto; }
        figure:target { outline: 2px solid #1a56b0; }
        figure, pre, .definition, .state { font: 14px/1.4 "DejaVu Sans Mono", Menlo, Consolas, monospace; }
        .step { display: inline-grid; grid-template-columns: auto auto; white-space: pre; position: relative; }
        .premises, .folded { grid-area: 1 / 1; display: flex; justify-content: center; align-items: flex-end; gap: 1.6em; }
        .conclusion { grid-area: 2 / 1; text-align: center; border-top: 1px solid; padding: .1em .2em 0; }
        .rule { grid-area: 1 / 2; align-self: end; margin: 0 0 -.7em .4em; font-size: 85%; }
        label.rule { cursor: pointer; }
        label.rule::after { content: " ▾"; }
        .step > input { position: absolute; opacity: 0; }
        .step > input:focus-visible ~ .rule { outline: 2px solid #1a56b0; }
        .step > input:checked ~ .premises, .step > input:not(:checked) ~ .folded { display: none; }
        .step > input:checked ~ .rule::after { content: " ▸"; }
        .grid, .excerpt { border-collapse: collapse; margin: .6rem 0; }
        .grid th, .grid td { border-bottom: 1px solid #ccc; padding: .2rem .8rem; text-align: left; vertical-align: top; }
        .excerpt { background: #f7f7f7; font: 14px/1.4 "DejaVu Sans Mono", Menlo, Consolas, monospace; }
        .excerpt th { color: #666; font-weight: normal; text-align: right; padding: 0 .8em; }
        .excerpt td { white-space: pre-wrap; padding-right: 1em; }
        .excerpt .note { font-family: system-ui, sans-serif; border-left: 4px solid #b3261e; background: #fdeceb; padding: .1em .6em; }
        mark { background: #ffd9d6; text-decoration: underline wavy #b3261e; }
        .leaf { white-space: pre; text-align: center; }
        .wrong > .conclusion { border-top: 4px double #b3261e; background: #fdeceb; }
        .wrong > .rule { color: #b3261e; font-weight: bold; }
        .open > .conclusion { border-top: 2px dashed #7a5200; background: #fff6e0; }
        .open > .rule, .leaf.open { color: #7a5200; font-weight: bold; }
        .state { display: inline-flex; gap: .6em; align-items: flex-start; margin: .8rem 2rem .4rem 0; vertical-align: top; }
        .state table { border-collapse: collapse; }
        .state tbody { border: 2px solid; }
        .state td { padding: 0 .6em; }
        .state td + td { border-left: 1px solid; }
    '''

    def private CharSequence block(Page.Block block) {
        switch block {
            Page.Heading: '''<h2 id="section-«section += 1»">«block.text.escape»</h2>'''
            Page.Paragraph: '''<p>«prose(block.text)»</p>'''
            Page.Grid: grid(block)
            Page.Excerpt: excerpt(block)
            Page.Listing: '''<pre>«block.lines.map[escape].join("&#10;")»</pre>'''
            Page.Definition: '''<p class="definition">«block.formula.plain.escape»</p>'''
            Page.Stack: stack(block)
            Page.Figure: figure(block)
        }
    }

    def private static String prose(String text) {
        new Page.Paragraph(text).marked([escape], ["<code>" + escape + "</code>"])
    }

    def private static CharSequence grid(Page.Grid grid) '''
        <table class="grid">
        <tr>«FOR cell : grid.rows.head»<th>«cell.text.escape»</th>«ENDFOR»</tr>
        «FOR row : grid.rows.tail»
            <tr>«FOR cell : row»<td>«IF cell.link.empty»«prose(cell.text)»«ELSE»<a href="«cell.link.escape»">«cell.text.escape»</a>«ENDIF»</td>«ENDFOR»</tr>
        «ENDFOR»
        </table>
    '''

    def private static CharSequence excerpt(Page.Excerpt excerpt) '''
        <table class="excerpt">
        «FOR line : excerpt.rows»
            <tr><th>«line.number»</th><td>«line.before.escape»«IF !line.marked.empty»<mark>«line.marked.escape»</mark>«ENDIF»«line.after.escape»</td></tr>
            «FOR note : line.notes»
                <tr><th></th><td class="note">«prose(note)»</td></tr>
            «ENDFOR»
        «ENDFOR»
        </table>
    '''

    def private CharSequence figure(Page.Figure figure) '''
        «IF figure.label.empty»
            <figure>
        «ELSE»
            <figure id="«anchor(figure.label)»"><figcaption>(«figure.label.escape»):</figcaption>
        «ENDIF»
        «tree(figure.tree)»
        </figure>
    '''

    def private String anchor(String label) {
        "figure-" + section + "-" + HexFormat.of.formatHex(label.getBytes(StandardCharsets.UTF_8))
    }

    def private String tree(ProofTree tree) {
        val String status = tree.status.name.toLowerCase(Locale.ROOT)
        val String conclusion = tree.conclusion.plain.escape
        if (tree.isCut) {
            val String label = tree.citation.escape
            val String link = if (tree.flag.empty) '''<a href="#«anchor(tree.reference)»">«label»</a>''' else label
            return '''<div class="leaf «status»">«link»<br>⋮<br>«conclusion»</div>'''
        } else if (!tree.hasBar) {
            return '''<div class="leaf">«conclusion»</div>'''
        }
        val String above = if (tree.premises.exists[hasBar || isCut]) foldable(tree) else fixed(tree)
        return '''<div class="step «status»">«above»<div class="conclusion">«conclusion»</div></div>'''
    }

    def private String fixed(ProofTree tree) {
        premises(tree.premises) + '''<span class="rule">«tree.caption.escape»</span>'''
    }

    def private String foldable(ProofTree tree) {
        val String id = "fold-" + (folds += 1)
        return '''<input type="checkbox" id="«id»">«premises(tree.premises)»<div class="folded">⋮</div>'''
            + '''<label class="rule" for="«id»">«tree.caption.escape»</label>'''
    }

    def private String premises(List<ProofTree> premises) {
        '''<div class="premises">«premises.map[tree(it)].join»</div>'''
    }

    def private static CharSequence stack(Page.Stack stack) '''
        <div class="state">«stack.name.plain.escape» =<table>
        «FOR frame : stack.frames»
            <tbody>
            «FOR row : frame.rows»
                <tr>«FOR cell : row»<td colspan="«3 - row.size»">«cell.plain.escape»</td>«ENDFOR»</tr>
            «ENDFOR»
            </tbody>
        «ENDFOR»
        </table></div>
    '''
}
