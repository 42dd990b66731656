package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.read.Calls.Call;
import org.small.lang.answer.read.Calls.Side;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.SyntaxErrors;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tree;

/** Reads one chain of `=`, with its `where` clauses. Each `=` becomes a fact of the step for the chain's first call. */
final class Calculation {

    /** An `=`, with the calls that stand before it and no longer after it. */
    record Link(List<Call> gone, Span span, boolean holds) {}

    final StepDraft step;
    final List<Call> written = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    /** The call that the chain starts from, if it could be read. */
    Optional<Call> first = Optional.empty();

    /** The calls that are still in its last side. */
    List<Call> left = List.of();

    private final Grammar grammar;
    private final Values values;
    private final Calls calls;
    private final StepReader steps;
    private final SyntaxErrors errors;

    /** After `where σ1 = 𝓒(C, σ)`, to write σ1 is to write that call. */
    private final Map<String, List<Call>> behindNames = new HashMap<>();

    private Scope scope;

    Calculation(
            Block.Derivation derivation, Scope outer, Grammar grammar, Values values, Calls calls, StepReader steps) {
        Part.Justification clauses = (Part.Justification) derivation.parts().get(1);
        this.grammar = grammar;
        this.values = values;
        this.calls = calls;
        this.steps = steps;
        this.step = steps.start(clauses);
        this.errors = new SyntaxErrors(step.findings.document(), grammar.vocabulary());
        List<List<Token>> chain = sides((Part.Text) derivation.parts().get(0));
        this.scope = outer.taking(chain.isEmpty() ? List.of() : chain.get(0));
        readClauses(clauses.parts());
        List<Side> sides = replaced(chain);
        if (!sides.isEmpty()) {
            readChain(sides);
        }
        step.names = scope;
    }

    private void readChain(List<Side> sides) {
        for (int i = 1; i < sides.size(); i++) {
            // To name the result of a call is not to work it out.
            boolean mayName = callsIn(sides.get(i - 1)).isEmpty();
            link(sides.get(i - 1), sides.get(i), equate(sides.get(i - 1), sides.get(i), mayName));
        }
        Side start = sides.get(0);
        first = start.calls().stream()
                .filter(it -> it.claim().span().equals(start.span()))
                .findFirst();
        left = callsIn(sides.get(sides.size() - 1));
        if (first.isEmpty() && !step.unfinished) {
            step.findings.add(start.span(), Code.SYNTAX.variant("not-a-judgment", step.findings.quote(start.span())));
        }
    }

    /** A clause comes after those that define its names, wherever it stands. */
    private void readClauses(List<Part> parts) {
        List<List<List<Token>>> waiting = new ArrayList<>();
        Set<String> undefined = new HashSet<>();
        for (Part part : parts) {
            List<List<Token>> sides = sides((Part.Text) part);
            sides.forEach(side -> undefined.addAll(newNames(side)));
            waiting.add(sides);
        }
        while (!waiting.isEmpty()) {
            List<List<Token>> next = waiting.stream()
                    .filter(it -> !needsAny(it, undefined))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            next.forEach(side -> newNames(side).forEach(undefined::remove));
            readClause(replaced(next));
        }
    }

    private boolean needsAny(List<List<Token>> sides, Set<String> names) {
        return sides.stream()
                .filter(side -> newNames(side).isEmpty())
                .flatMap(List::stream)
                .anyMatch(token -> names.contains(token.key()));
    }

    /** Those of a side that only names things, as `v` and `(ρ1, ν.μ1)` do. */
    private List<String> newNames(List<Token> side) {
        boolean onlyNames = side.stream().allMatch(it -> it.isWord() || "(),.".contains(it.text()))
                && (side.size() == 1 || !side.get(1).is("("));
        return side.stream()
                .filter(it -> onlyNames && it.isWord() && scope.isFree(it.key()))
                .map(Token::key)
                .toList();
    }

    private void readClause(List<Side> sides) {
        if (sides.size() == 1) {
            parse(sides.get(0).tokens()).ifPresent(this::addFact);
            return;
        }
        List<String> names =
                sides.stream().flatMap(it -> newNames(it.tokens()).stream()).toList();
        List<Boolean> holds = new ArrayList<>();
        for (int i = 1; i < sides.size(); i++) {
            // A pattern, unlike a name, is defined by what stands before it.
            boolean flips = sides.get(i - 1).tokens().size() > 1
                    && !newNames(sides.get(i - 1).tokens()).isEmpty();
            holds.add(equate(sides.get(flips ? i : i - 1), sides.get(flips ? i - 1 : i), true));
        }
        List<String> defined = names.stream().filter(it -> !scope.isFree(it)).toList();
        List<Side> worked = sides.stream()
                .filter(side -> side.tokens().stream().noneMatch(it -> defined.contains(it.key())))
                .toList();
        for (int i = 1; i < worked.size(); i++) {
            link(worked.get(i - 1), worked.get(i), !holds.contains(false));
        }
        List<Call> behind = worked.isEmpty() ? List.of() : callsIn(worked.get(worked.size() - 1));
        defined.forEach(name -> behindNames.put(name, behind));
    }

    private List<Call> callsIn(Side side) {
        Set<Call> all = new LinkedHashSet<>(side.calls());
        side.tokens().forEach(token -> all.addAll(behindNames.getOrDefault(token.key(), List.of())));
        return List.copyOf(all);
    }

    private void link(Side before, Side after, boolean holds) {
        Set<Node> seen = new HashSet<>();
        callsIn(after).forEach(call -> seen.add(call.question()));
        List<Call> gone =
                callsIn(before).stream().filter(it -> seen.add(it.question())).toList();
        Span span = before.span().end() <= after.span().start() ? before.span().through(after.span()) : after.span();
        links.add(new Link(gone, span, holds));
    }

    /** Cuts at each `=` outside brackets. Nothing, once a side that is missing has been reported. */
    private List<List<Token>> sides(Part.Text text) {
        List<Token> tokens = text.tokens(grammar.tokenizer());
        int end = tokens.size()
                - (tokens.size() > 1
                                && ".,".contains(tokens.get(tokens.size() - 1).text())
                        ? 1
                        : 0);
        List<List<Token>> sides = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= end; at++) {
            if (at == end || isEquals(tokens, at)) {
                // A line may end with the `=` that the next one starts with.
                if (start < at) {
                    sides.add(tokens.subList(start, at));
                } else if (at == 0 || at == end) {
                    step.findings.add(text.span(), Code.HOLE.variant("premise"));
                    step.unfinished = true;
                }
                start = at + 1;
            }
        }
        return sides;
    }

    private static boolean isEquals(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        boolean endsSymbol =
                at > 0 && token.glued() && "=<>!:".contains(tokens.get(at - 1).text());
        boolean startsSymbol = at + 1 < tokens.size()
                && tokens.get(at + 1).glued()
                && tokens.get(at + 1).is("=");
        return token.is("=") && token.depth() == 0 && !endsSymbol && !startsSymbol;
    }

    private List<Side> replaced(List<List<Token>> sides) {
        List<Side> replaced = new ArrayList<>();
        for (List<Token> tokens : sides) {
            Side side = calls.replace(tokens, scope, step);
            written.addAll(side.calls());
            // A name among a call's arguments is gone from the tokens that are left.
            List<Call> all = new ArrayList<>(callsIn(new Side(tokens, List.of(), side.span())));
            all.addAll(side.calls());
            replaced.add(new Side(side.tokens(), all, side.span()));
        }
        return replaced;
    }

    /** States that two sides are equal; two tuples, part by part. Gives whether they are. */
    private boolean equate(Side one, Side other, boolean mayName) {
        List<List<Token>> lefts = components(one.tokens());
        List<List<Token>> rights = components(other.tokens());
        boolean byParts = lefts.size() == rights.size() && lefts.size() > 1;
        boolean holds = true;
        for (int i = 0; i < (byParts ? lefts.size() : 1); i++) {
            List<Token> tokens = new ArrayList<>(byParts ? lefts.get(i) : one.tokens());
            tokens.add(Calls.sign(
                    "=", one.tokens().get(0), tokens.get(tokens.size() - 1).span()));
            tokens.addAll(byParts ? rights.get(i) : other.tokens());
            Optional<Tree> equation = parse(tokens);
            Scope named = mayName ? steps.define(equation.stream().toList(), List.of(), scope) : scope;
            if (!named.hasSameNames(scope)) {
                scope = named;
                equation = parse(tokens);
            }
            equation.ifPresent(this::addFact);
            holds &= equation.flatMap(it -> values.quietly(it.term()))
                    .filter(BuiltIn.TRUE::equals)
                    .isPresent();
        }
        return holds;
    }

    /** What stands between the commas of `(a, b)`; of any other side, only itself. */
    private static List<List<Token>> components(List<Token> side) {
        List<List<Token>> parts = new ArrayList<>();
        int start = 1;
        for (int at = 1; at < side.size() && side.get(0).is("("); at++) {
            boolean closes = side.get(at).depth() == 0;
            if (closes || (side.get(at).depth() == 1 && side.get(at).is(","))) {
                if (start == at || (closes && at < side.size() - 1)) {
                    break;
                }
                parts.add(side.subList(start, at));
                start = at + 1;
            }
        }
        return start == side.size() && parts.size() > 1 ? parts : List.of(side);
    }

    private Optional<Tree> parse(List<Token> tokens) {
        TermParser parser = new TermParser(
                grammar, calls.knowing(tokens, scope), tokens, values.kernel().work());
        Optional<Tree> formula = parser.whole(Sort.ITEM).filter(it -> !Claims.isClaim(it));
        if (formula.isEmpty()) {
            step.findings.add(
                    errors.describe(calls.unread(tokens, scope).orElseGet(() -> parser.explain(Sort.ITEM, 0))));
            step.unfinished = true;
        }
        return formula;
    }

    private void addFact(Tree formula) {
        Claims claims = new Claims(values);
        claims.holes(formula, step);
        step.facts.add(claims.fact(formula));
    }
}
