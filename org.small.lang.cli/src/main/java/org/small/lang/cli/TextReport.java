package org.small.lang.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.model.text.Columns;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Severity;

/** Shows findings with the line that they are about. */
final class TextReport {
    private static final int WIDEST_EXCERPT = 140;
    private static final int CONTEXT_BEFORE = 50;
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String GREEN = "1;32";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "1;34";

    private final Catalogue catalogue;
    private final boolean colour;

    TextReport(Catalogue catalogue, boolean colour) {
        this.catalogue = catalogue;
        this.colour = colour;
    }

    ReportWriter writingTo(PrintWriter out) {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        return new ReportWriter() {
            @Override
            public void add(Report report) {
                report.diagnostics().forEach(diagnostic -> out.println(format(diagnostic)));
                out.println(verdict(report));
                counts.merge(report.verdict(), 1, Integer::sum);
                out.flush();
            }

            @Override
            public void finish() {
                int files = counts.values().stream().mapToInt(Integer::intValue).sum();
                if (files > 1) {
                    Stream<Integer> each =
                            Arrays.stream(Verdict.values()).map(verdict -> counts.getOrDefault(verdict, 0));
                    out.println();
                    out.println(catalogue.text(
                            "report.total",
                            Stream.concat(Stream.of(files), each).toArray()));
                }
            }
        };
    }

    private String verdict(Report report) {
        List<String> counts = new ArrayList<>();
        for (Severity severity :
                report.verdict() == Verdict.UNREADABLE ? List.<Severity>of() : List.of(Severity.ERROR, Severity.GAP)) {
            long count = report.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() == severity)
                    .count();
            if (count > 0) {
                counts.add(catalogue.text("report." + severity.id() + (count == 1 ? "" : "s"), count));
            }
        }
        String style =
                report.verdict() == Verdict.CORRECT ? GREEN : report.verdict() == Verdict.INCOMPLETE ? YELLOW : RED;
        return Columns.harmless(report.source().name()) + ": "
                + paint(style, catalogue.text("verdict." + report.verdict().id()))
                + (counts.isEmpty() ? "" : " (" + String.join(", ", counts) + ")");
    }

    /** The finding, with a line feed after each of its lines. */
    String format(Diagnostic diagnostic) {
        String style = diagnostic.isError() ? RED : YELLOW;
        Source.Position start = diagnostic.start();
        String margin = " ".repeat(Integer.toString(start.line()).length() + 2);
        boolean placed =
                !diagnostic.source().text().isEmpty() && diagnostic.span().end() > 0;
        String inDocument =
                diagnostic.place().map(it -> " (" + catalogue.text(it) + ")").orElse("");
        List<String> lines = new ArrayList<>();
        lines.add(paint(
                        style,
                        catalogue.text("severity." + diagnostic.severity().id()) + "["
                                + diagnostic.code().id() + "]")
                + paint(BOLD, ": " + Columns.harmless(catalogue.text(diagnostic.message()))));
        lines.add(margin.substring(1)
                + paint(BLUE, "--> ")
                + Columns.harmless(diagnostic.source().name())
                + (placed ? ":" + start.line() + ":" + start.column() + inDocument : ""));
        List<String> notes = Stream.of(
                        diagnostic.rule().map(catalogue::text),
                        catalogue.help(diagnostic).map(help -> catalogue.text("report.help", help)))
                .flatMap(Optional::stream)
                .toList();
        if (placed) {
            List<String> excerpt = excerpt(diagnostic);
            lines.add(margin + paint(BLUE, "|"));
            lines.add(paint(BLUE, " " + start.line() + " | ") + excerpt.get(0));
            lines.add(margin
                    + paint(BLUE, "| ")
                    + paint(
                            style,
                            excerpt.get(1)
                                    + catalogue
                                            .label(diagnostic)
                                            .map(label -> " " + Columns.harmless(label))
                                            .orElse("")));
            notes.stream().limit(1).forEach(note -> lines.add(margin + paint(BLUE, "|")));
        }
        notes.forEach(note -> lines.add(margin + paint(BLUE, "= ") + Columns.harmless(note)));
        return String.join(System.lineSeparator(), lines) + System.lineSeparator();
    }

    /** The first line of the span, cut to a width that a terminal holds, and the carets to put under it. */
    private static List<String> excerpt(Diagnostic diagnostic) {
        Source.Excerpt line = diagnostic.source().excerpt(diagnostic.span());
        String before = Columns.harmless(line.before());
        String marked = Columns.harmless(line.marked());
        String after = Columns.harmless(line.after()).stripTrailing();
        if (Columns.width(before + marked + after) > WIDEST_EXCERPT) {
            int kept = Math.min(before.codePointCount(0, before.length()), CONTEXT_BEFORE);
            before = before.length() > CONTEXT_BEFORE
                    ? "…" + before.substring(before.offsetByCodePoints(before.length(), -kept))
                    : before;
            marked = cut(marked, WIDEST_EXCERPT - CONTEXT_BEFORE);
            after = cut(after, Math.max(0, WIDEST_EXCERPT - Columns.width(before + marked)));
        }
        return List.of(
                before + marked + after,
                " ".repeat(Columns.width(before)) + "^".repeat(Math.max(1, Columns.width(marked))));
    }

    private static String cut(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
    }

    private String paint(String style, String text) {
        return colour ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
    }
}
