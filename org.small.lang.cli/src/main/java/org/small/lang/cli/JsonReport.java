package org.small.lang.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import org.small.lang.check.Report;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;

/** The output of `check --format json`. */
final class JsonReport implements ReportWriter {
    private final Catalogue catalogue;
    private final PrintWriter out;
    private final JsonWriter json;

    JsonReport(Catalogue catalogue, PrintWriter out) throws IOException {
        this.catalogue = catalogue;
        this.out = out;
        this.json = new JsonWriter(out);
        json.setIndent("  ");
        json.beginObject().name("files").beginArray();
    }

    @Override
    public void add(Report report) throws IOException {
        json.beginObject()
                .name("path")
                .value(report.source().name())
                .name("verdict")
                .value(report.verdict().id());
        json.name("diagnostics").beginArray();
        for (Diagnostic diagnostic : report.diagnostics()) {
            json.beginObject()
                    .name("code")
                    .value(diagnostic.code().id())
                    .name("severity")
                    .value(diagnostic.severity().id())
                    .name("line")
                    .value(diagnostic.start().line())
                    .name("column")
                    .value(diagnostic.start().column())
                    .name("endLine")
                    .value(diagnostic.end().line())
                    .name("endColumn")
                    .value(diagnostic.end().column())
                    .name("message")
                    .value(catalogue.text(diagnostic.message()))
                    .name("label")
                    .value(catalogue.label(diagnostic).orElse(""))
                    .name("rule")
                    .value(diagnostic.rule().map(catalogue::text).orElse(""))
                    .name("help")
                    .value(catalogue.help(diagnostic).orElse(""));
            if (diagnostic.place().isPresent()) {
                json.name("place").value(catalogue.text(diagnostic.place().get()));
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    @Override
    public void finish() throws IOException {
        json.endArray();
        close();
    }

    /** Ends the report with one more field. */
    void finishWith(String name, JsonObject value) throws IOException {
        new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .create()
                .toJson(value, json.endArray().name(name));
        close();
    }

    private void close() throws IOException {
        json.endObject().flush();
        out.println();
    }
}
