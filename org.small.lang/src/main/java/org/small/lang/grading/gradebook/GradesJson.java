package org.small.lang.grading.gradebook;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.small.lang.notation.message.Catalogue;

/** grades.json. */
public final class GradesJson {
    static final String FILE = "grades.json";
    private static final int FORMAT_VERSION = 1;

    private GradesJson() {}

    /** Takes the names of the other files of the run. */
    static String of(Gradebook book, List<String> files, Catalogue catalogue) {
        JsonObject json = new JsonObject();
        json.addProperty("version", FORMAT_VERSION);
        json.addProperty("sheet", book.sheet().title());
        json.add("students", array(book.grades().stream().map(grade -> {
            JsonObject student = new JsonObject();
            student.addProperty("id", grade.student().id());
            student.addProperty("name", grade.student().name());
            marks(grade, catalogue).asMap().forEach(student::add);
            student.addProperty("feedback", book.page(grade));
            return student;
        })));
        json.add("files", strings(files.stream()));
        return text(json);
    }

    public static JsonObject marks(Grade grade, Catalogue catalogue) {
        JsonObject json = new JsonObject();
        json.addProperty("score", grade.score().map(BigDecimal::doubleValue).orElse(null));
        json.addProperty("max", grade.max().doubleValue());
        json.add(
                "byHand",
                strings(grade.doubts().stream().filter(it -> grade.isByHand()).map(catalogue::text)));
        grade.ruling().ifPresent(ruling -> json.add("override", override(ruling, grade.sum())));
        json.add("exercises", array(grade.entries().stream().map(entry -> {
            JsonObject exercise = new JsonObject();
            exercise.addProperty("id", entry.question().id());
            exercise.addProperty("score", entry.score().doubleValue());
            exercise.addProperty("max", entry.question().points().doubleValue());
            exercise.addProperty("verdict", entry.verdict().id());
            exercise.add("reasons", strings(entry.reasons().stream().map(catalogue::text)));
            entry.ruling().ifPresent(ruling -> exercise.add("override", override(ruling, entry.computed())));
            return exercise;
        })));
        return json;
    }

    private static JsonObject override(Overrides.Ruling ruling, BigDecimal computed) {
        JsonObject json = new JsonObject();
        json.addProperty("computed", computed.doubleValue());
        json.addProperty("note", ruling.note());
        return json;
    }

    /** The files that an earlier run says it wrote; none if there was no such run. */
    static List<String> filesOf(Path earlier) {
        try {
            return JsonParser.parseString(Files.readString(earlier)) instanceof JsonObject json
                            && json.get("files") instanceof JsonArray files
                    ? files.asList().stream()
                            .filter(JsonElement::isJsonPrimitive)
                            .map(JsonElement::getAsString)
                            .toList()
                    : List.of();
        } catch (IOException | JsonParseException none) {
            return List.of();
        }
    }

    static JsonArray array(Stream<JsonObject> items) {
        return items.collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
    }

    private static JsonArray strings(Stream<String> items) {
        return items.collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
    }

    static String text(JsonObject json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }
}
