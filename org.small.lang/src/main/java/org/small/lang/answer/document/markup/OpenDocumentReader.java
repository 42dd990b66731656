package org.small.lang.answer.document.markup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.document.content.Block;
import org.small.lang.answer.document.content.Content;
import org.small.lang.answer.document.content.Doubt;
import org.small.lang.answer.document.content.Formulas;
import org.small.lang.answer.document.content.Piece;
import org.small.lang.answer.document.content.SymbolFonts;
import org.small.lang.answer.document.markup.OpenDocumentStyles.Looks;
import org.small.lang.model.text.Place;

/** Reads an .odt file, with its formulas. Deleted text is kept apart from the body, and is not read. */
public final class OpenDocumentReader {
    private static final int MOST_SPACES = 1_000;

    private final Zip file;
    private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    private final OpenDocumentStyles styles = new OpenDocumentStyles();
    private final Counters headings = new Counters();
    private final Map<String, Counters> listsByStyle = new HashMap<>();
    /** The number of the list item whose first paragraph comes next. */
    private String label = "";

    private int paragraphs;

    /** The list that a block stands in. */
    private record Listing(Xml style, int depth, Counters counters) {
        static Listing none() {
            return new Listing(Xml.NONE, 0, new Counters());
        }
    }

    private OpenDocumentReader(Zip file) {
        this.file = file;
    }

    public static boolean isEncrypted(Zip file) throws IOException {
        return !file.xml("META-INF/manifest.xml").find("encryption-data").isEmpty();
    }

    /** Nothing for a spreadsheet, a drawing or slides. */
    public static Optional<Content> read(Zip file) throws IOException {
        OpenDocumentReader reader = new OpenDocumentReader(file);
        Xml content = file.xml("content.xml");
        Xml styles = file.xml("styles.xml");
        reader.styles.add(styles);
        reader.styles.add(content);
        Xml margins = styles.child("master-styles");
        if (Formulas.hasRelation(margins.text()) || !margins.find("frame").isEmpty()) {
            reader.doubts.add(Doubt.ASIDE);
        }
        Xml body = content.child("body").child("text");
        return body.exists()
                ? Optional.of(new Content(reader.blocks(body, Listing.none()), Place.Unit.PARAGRAPH, reader.doubts))
                : Optional.empty();
    }

    private List<Block> blocks(Xml parent, Listing listing) throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (Xml element : parent.elements()) {
            switch (element.name()) {
                case "p", "h" -> paragraph(element, blocks);
                case "list" -> list(element, listing, blocks);
                case "table" -> blocks.add(table(element));
                case "section", "index-body", "numbered-paragraph" -> blocks.addAll(blocks(element, listing));
                case "tracked-changes", "table-of-content", "soft-page-break", "number" -> {
                    // They are not text of the body, or they repeat it.
                }
                default -> {
                    if (!element.elements().isEmpty() && !element.name().endsWith("-decls")) {
                        paragraph(new Xml("p", Map.of(), List.of(element), ""), blocks);
                    }
                }
            }
        }
        return blocks;
    }

    private void list(Xml list, Listing outer, List<Block> blocks) throws IOException {
        String name = list.attribute("style-name");
        boolean continues = list.attribute("continue-numbering").equals("true")
                || !list.attribute("continue-list").isEmpty();
        if (outer.depth() == 0 && !(continues && listsByStyle.containsKey(name))) {
            listsByStyle.put(name, new Counters());
        }
        Listing listing = new Listing(
                name.isEmpty() ? outer.style() : styles.list(name),
                outer.depth() + 1,
                outer.depth() == 0 ? listsByStyle.get(name) : outer.counters());
        for (Xml item : list.elements()) {
            if (item.name().equals("list-item")
                    && (item.child("p").exists() || item.child("h").exists())) {
                label = OpenDocumentStyles.label(listing.style(), listing.depth(), listing.counters(), item);
            }
            blocks.addAll(blocks(item, listing));
        }
    }

    private Block table(Xml table) throws IOException {
        List<List<Block.Cell>> rows = new ArrayList<>();
        for (Xml row : table.find("table-row")) {
            List<Block.Cell> cells = new ArrayList<>();
            for (Xml cell : row.all("table-cell")) {
                cells.add(new Block.Cell(blocks(cell, Listing.none())));
            }
            rows.add(cells);
        }
        return new Block.Table(rows);
    }

    private void paragraph(Xml paragraph, List<Block> blocks) throws IOException {
        int place = ++paragraphs;
        boolean isHeading = paragraph.name().equals("h");
        String number = isHeading && label.isEmpty()
                ? OpenDocumentStyles.label(styles.outline(), paragraph.number("outline-level", 1), headings, paragraph)
                : label;
        label = "";
        List<Piece> pieces = new ArrayList<>();
        List<Block> boxes = new ArrayList<>();
        inline(paragraph, Looks.PLAIN, pieces, boxes);
        boolean allStruckOut = pieces.isEmpty() && !paragraph.text().isBlank();
        if (!allStruckOut) {
            pieces.add(0, new Piece.Text((isHeading ? "\n" : "") + number));
            blocks.add(new Block.Paragraph(pieces, place));
        }
        blocks.addAll(boxes);
    }

    private void inline(Xml element, Looks outer, List<Piece> pieces, List<Block> boxes) throws IOException {
        Looks looks = styles.looks(element, outer);
        for (Xml child : element.children()) {
            switch (child.name()) {
                case "" -> add(child.text().replaceAll("\\s+", " "), looks, pieces);
                case "s" -> add(" ".repeat(Math.min(MOST_SPACES, child.number("c", 1))), looks, pieces);
                case "tab" -> add("\t", looks, pieces);
                case "line-break" -> pieces.add(new Piece.Text("\n"));
                case "note", "annotation" -> doubts.add(Doubt.ASIDE);
                case "frame" -> frame(child, pieces, boxes);
                case "line", "connector", "custom-shape", "g", "path", "polyline", "polygon", "rect", "ellipse" ->
                    doubts.add(Doubt.PICTURE);
                default -> {
                    if (Doubt.leadsAway(child.attribute("href"))) {
                        doubts.add(Doubt.LINK);
                    }
                    inline(child, looks, pieces, boxes);
                }
            }
        }
    }

    private void add(String text, Looks looks, List<Piece> pieces) {
        if (looks.hidden()) {
            doubts.add(Doubt.ASIDE);
        } else if (!looks.struck()) {
            pieces.add(Piece.of(SymbolFonts.shown(text, looks.font()), looks.height()));
        }
    }

    /** A formula is a part of the same archive: its address is only looked up there. */
    private void frame(Xml frame, List<Piece> pieces, List<Block> boxes) throws IOException {
        Xml object = frame.child("object");
        String folder = object.attribute("href").replaceAll("^\\./|/$", "");
        Xml formula = folder.isEmpty() ? object.child("math") : file.xml(folder + "/content.xml");
        if (formula.name().equals("math")) {
            pieces.addAll(new MathMl(doubts).read(formula));
        } else if (frame.child("text-box").exists()) {
            doubts.add(Doubt.GUESS);
            boxes.add(Block.Paragraph.of("", paragraphs));
            boxes.addAll(blocks(frame.child("text-box"), Listing.none()));
            boxes.add(Block.Paragraph.of("", paragraphs));
        } else {
            doubts.add(frame.child("image").exists() && !object.exists() ? Doubt.PICTURE : Doubt.OBJECT);
        }
    }
}
