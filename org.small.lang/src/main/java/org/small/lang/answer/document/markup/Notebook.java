package org.small.lang.answer.document.markup;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.small.lang.answer.document.content.Block;
import org.small.lang.answer.document.content.Content;
import org.small.lang.answer.document.content.Doubt;
import org.small.lang.model.text.Place;

/** Reads what was typed into the cells of a Jupyter notebook. Nothing is run. */
public final class Notebook {
    /** A cell's first line may tell Jupyter what the rest is, as `%%latex` does. */
    private static final Pattern MAGIC = Pattern.compile("\\A%%.*\\n");

    private Notebook() {}

    public static Content read(String json) {
        List<Block> blocks = new ArrayList<>();
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        for (JsonElement element :
                JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("cells")) {
            JsonObject cell = element.getAsJsonObject();
            String text = MAGIC.matcher(text(cell.get("source"))).replaceFirst("");
            blocks.add(Block.Paragraph.of(text.stripTrailing() + "\n", blocks.size() + 1));
            doubts.addAll(Markdown.doubts(text));
            if (cell.has("outputs") && !cell.getAsJsonArray("outputs").isEmpty()) {
                doubts.add(Doubt.ASIDE);
            }
        }
        return new Content(blocks, Place.Unit.CELL, doubts);
    }

    private static String text(JsonElement source) {
        return source.isJsonArray()
                ? source.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .collect(Collectors.joining())
                : source.getAsString();
    }
}
