package org.small.lang.grading.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.small.lang.model.limit.Limits;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.FileStore;
import org.small.lang.notation.source.SourceFiles;

/** Reads a table however a spreadsheet saved it, and writes one that a spreadsheet opens. */
final class Csv {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[-=+@＝＋－＠]");
    private static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d*)?|[.,]\\d+");

    /** The line is the one on which the row ends. */
    record Row(long line, List<String> cells) {
        /** Empty for a column that the row or the table lacks. */
        String cell(int column) {
            return column < 0 || column >= cells.size()
                    ? ""
                    : Normalizer.normalize(cells.get(column), Normalizer.Form.NFC)
                            .replace('\u00A0', ' ')
                            .strip();
        }

        /** The column with one of these headings, or -1. */
        int column(String... headings) {
            return IntStream.range(0, cells.size())
                    .filter(i -> Arrays.stream(headings).anyMatch(cell(i)::equalsIgnoreCase))
                    .findFirst()
                    .orElse(-1);
        }

        Optional<BigDecimal> number(int column) {
            return Optional.of(cell(column))
                    .filter(NUMBER.asMatchPredicate())
                    .map(it -> new BigDecimal(it.replace(',', '.')));
        }
    }

    private Csv() {}

    /** The rows that are not blank, from the first that has one of these headings. Any above it are a title. */
    static List<Row> read(Path file, String... headings) {
        SourceFiles.Result read = FileStore.disk().read(file, Limits.STANDARD);
        if (read instanceof SourceFiles.Refused refused) {
            throw new BadFile(
                    file,
                    1,
                    refused.reason().code() == Code.NOT_TEXT
                            ? Message.of("table.not-csv")
                            : refused.reason().message());
        }
        String text = ((SourceFiles.Read) read).source().text().replaceFirst("^sep=.(?=\\R)", "");
        char separator = separator(text, headings);
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            for (CSVRecord row : parser) {
                rows.add(new Row(parser.getCurrentLineNumber(), row.toList()));
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new BadFile(
                    file, rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1, Message.of("table.quotes"));
        }
        rows.removeIf(row -> row.cells().stream().allMatch(String::isBlank));
        List<Row> table =
                rows.stream().dropWhile(row -> row.column(headings) < 0).toList();
        return table.isEmpty() ? rows : table;
    }

    /** The one that the line of the headings has most of. */
    private static char separator(String text, String... headings) {
        Pattern cell =
                Pattern.compile("(?i)(^|[,;\\t])[\\h\"]*(" + String.join("|", headings) + ")[\\h\"]*([,;\\t]|$)");
        String line = text.lines().filter(cell.asPredicate()).findFirst().orElse("");
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparing(
                        it -> line.chars().filter(c -> c == it).count()))
                .orElseThrow();
    }

    /** With the byte-order mark by which Excel knows UTF-8. */
    static String write(List<List<String>> rows, char separator) {
        return BYTE_ORDER_MARK + writeUnmarked(rows, separator);
    }

    static String writeUnmarked(List<List<String>> rows, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(QuoteMode.ALL)
                .get();
        return rows.stream().map(row -> format.format(row.toArray()) + "\r\n").collect(Collectors.joining());
    }

    /** Where the comma is the decimal mark, Excel separates by semicolons. */
    static char separator(Catalogue catalogue) {
        return catalogue.text("number.decimal-mark").equals(",") ? ';' : ',';
    }

    /** Text that a spreadsheet will not run as a formula. */
    static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
