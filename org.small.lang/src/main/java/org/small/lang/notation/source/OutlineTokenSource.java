package org.small.lang.notation.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Lexer;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/** Hands a scanner's lexemes to an Xtext parser, in place of the tokens of its generated lexer. */
public abstract class OutlineTokenSource implements TokenSource {
    private final Deque<Token> tokens = new ArrayDeque<>();
    private final String original;
    private final Map<String, Integer> types;
    private int covered;

    /** A scanner that needs more than the plain text. */
    protected interface DocumentScanner {
        List<Lexeme> scan(Document document);
    }

    protected OutlineTokenSource(
            TokenSource generatedLexer, Map<String, Integer> types, Function<String, List<Lexeme>> scanner) {
        this(
                generatedLexer,
                types,
                (Document document) -> scanner.apply(document.plain().text()));
    }

    protected OutlineTokenSource(TokenSource generatedLexer, Map<String, Integer> types, DocumentScanner scanner) {
        CharStream input = ((Lexer) generatedLexer).getCharStream();
        this.original = input.size() == 0 ? "" : input.substring(0, input.size() - 1);
        this.types = types;
        Document document = Document.of(new Source("", original), Work.uncounted(Limits.STANDARD));
        PlainText plain = document.plain();
        for (Lexeme lexeme : scanner.scan(document)) {
            Span span = plain.original(lexeme.from(), lexeme.to());
            if (lexeme.from() < lexeme.to()) {
                space(span.start());
            }
            add(lexeme.type(), lexeme.from() < lexeme.to() ? span.end() : covered);
        }
        space(original.length());
    }

    /** The numbers that the generated parser has for its keywords and terminal rules. */
    protected static Map<String, Integer> types(IAntlrTokenFileProvider tokenFile) {
        AntlrTokenDefProvider definitions = new AntlrTokenDefProvider();
        definitions.setAntlrTokenFileProvider(tokenFile);
        return definitions.getTokenDefMap().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));
    }

    /** Xtext needs every character in some token. */
    private void space(int end) {
        if (end > covered) {
            add("RULE_SPACE", end);
        }
    }

    private void add(String type, int wantedEnd) {
        int end = Math.max(covered, wantedEnd);
        CommonToken token = new CommonToken(types.get(type), original.substring(covered, end));
        token.setStartIndex(covered);
        token.setStopIndex(end - 1);
        tokens.add(token);
        covered = end;
    }

    @Override
    public Token nextToken() {
        return tokens.isEmpty() ? Token.EOF_TOKEN : tokens.poll();
    }

    @Override
    public String getSourceName() {
        return "outline";
    }
}
