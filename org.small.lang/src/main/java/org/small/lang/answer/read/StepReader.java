package org.small.lang.answer.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.small.lang.answer.step.Claim;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.answer.written.Part;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.limit.Budget;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Nearest;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tree;

/** Reads a justification or a subtree into a step, with all the steps that are written inside it. */
final class StepReader {
    private static final Pattern LABEL_LIKE = Pattern.compile("(?i)d_?\\d.*");

    private final Grammar grammar;
    private final Language language;
    private final Values values;
    private final Labels labels;
    private final Findings findings;
    private final Document document;
    private final Claims claims;
    private final Budget steps;
    /** What each derivation inherits from those that cite it. */
    private final Map<Derivation, Scope> inherited = new HashMap<>();

    StepReader(Grammar grammar, Values values, Labels labels, Findings findings, Budget steps) {
        this.grammar = grammar;
        this.language = values.kernel().language();
        this.values = values;
        this.labels = labels;
        this.findings = findings;
        this.document = findings.document();
        this.claims = new Claims(values, findings);
        this.steps = steps;
    }

    Optional<Scope> inherited(Derivation derivation) {
        return Optional.ofNullable(inherited.remove(derivation));
    }

    /** A step that has its rule, and no claim or items yet. */
    Step start(Part.Justification proof) {
        Step step = start(
                proof.traits().branchPerPremise() ? Step.Style.TREE : Step.Style.JUSTIFIED, proof.rule(), proof.span());
        proof.fault().ifPresent(fault -> findings.add(step, fault.span(), fault.message()));
        if (!proof.closed()) {
            step.markUnfinished();
        }
        return step;
    }

    Step start(Step.Style style, Optional<Snippet> name, Span span) {
        steps.spend();
        return new Step(
                style, name, name.map(it -> language.rulesNamed(it.text())).orElse(List.of()), span);
    }

    /** The items of a proof, and the scope with the names that they define. */
    record Body(List<Segments.Segment> segments, Scope scope) {}

    /** Takes the left side of the step, whose words can never become names. */
    Body body(Part.Justification proof, List<Token> left, Scope outer) {
        Scope scope = outer;
        while (true) {
            List<Segments.Segment> segments = Segments.of(List.of(), proof.parts(), grammar, document, scope);
            List<Tree> items = new ArrayList<>();
            for (Segments.Segment segment : segments) {
                if (segment instanceof Segments.Plain plain
                        && !(proof.traits().followsJudgment() && plain.beforeComma())) {
                    items.add(plain.tree());
                } else if (segment instanceof Segments.Proved proved) {
                    proved.tree().ifPresent(items::add);
                }
            }
            Scope extended = define(items, left, scope);
            if (extended.hasSameNames(scope)) {
                return new Body(segments, scope);
            }
            scope = extended;
        }
    }

    Scope define(List<Tree> items, List<Token> left, Scope scope) {
        Predicate<String> isFree = key -> scope.isFree(key) && left.stream().noneMatch(token -> token.is(key));
        Scope extended = scope;
        for (Map.Entry<String, Meaning> name :
                new Definitions(grammar, values, isFree).in(items).entrySet()) {
            extended = extended.with(name.getKey(), name.getValue());
        }
        return extended;
    }

    /** The tokens of a judgment up to its arrow. */
    List<Token> leftOf(List<Token> tokens) {
        for (int i = tokens.size() - 1; i > 0; i--) {
            if (tokens.get(i).depth() == 0 && grammar.arrowEnd(tokens, i) > 0) {
                return tokens.subList(0, i);
            }
        }
        return tokens;
    }

    /** Reads a judgment that carries its own justification or subtree. */
    Step proved(Segments.Proved proved, Scope outer) {
        Step step = start(proved.proof());
        List<Token> tokens = proved.tree().map(Tree::tokens).orElse(List.of());
        Body body = body(proved.proof(), leftOf(tokens), outer);
        // The result may use a name that only its own justification defines.
        Optional<Tree> tree = body.scope().hasSameNames(outer) || tokens.isEmpty()
                ? proved.tree()
                : new TermParser(grammar, body.scope(), tokens).whole(Sort.ITEM).or(proved::tree);
        tree.ifPresent(it -> conclude(step, it));
        fill(step, body.segments(), body.scope());
        return step;
    }

    void conclude(Step step, Tree item) {
        claims.holes(item, step);
        claims.of(item, step)
                .ifPresentOrElse(
                        step::conclude,
                        () -> findings.add(
                                step, item.span(), Code.SYNTAX.variant("not-a-judgment", findings.quote(item.span()))));
    }

    /** Gives the step its premises and facts. */
    void fill(Step step, List<Segments.Segment> segments, Scope scope) {
        new Filling(step, scope).run(segments);
    }

    boolean isAssumed(Tree item) {
        return claims.isAssumed(item);
    }

    boolean isRule(String name) {
        return language.rule(name).isPresent();
    }

    private boolean looksLikeRule(String name) {
        List<String> known = language.rules().stream().map(Rule::name).toList();
        String family = name.toLowerCase(Locale.ROOT).replaceFirst("[^\\p{L}].*", "");
        return !LABEL_LIKE.matcher(name).matches()
                && (known.stream().anyMatch(it -> it.toLowerCase(Locale.ROOT).matches(family + "[^\\p{L}].*"))
                        || (name.length() > 2 && Nearest.closeTo(name, known).isPresent()));
    }

    /** The items of one pair of braces. A citation waits for its judgment, and takes the facts that come first. */
    private final class Filling {
        private final Step owner;
        private final Scope scope;
        private final Deque<Step> inlineSteps = new ArrayDeque<>();
        private Part.Citation label;

        Filling(Step owner, Scope scope) {
            this.owner = owner;
            this.scope = scope;
            owner.useNames(scope);
        }

        void run(List<Segments.Segment> segments) {
            for (int i = 0; i < segments.size(); i++) {
                Segments.Segment segment = segments.get(i);
                if (segment instanceof Segments.Cite cite) {
                    cite(cite.citation());
                } else if (segment instanceof Segments.Plain plain) {
                    plain(plain.tree(), segments.subList(i + 1, segments.size()));
                } else if (segment instanceof Segments.Proved proved) {
                    label = null;
                    current().premises().add(new Premise.Nested(proved(proved, scope)));
                } else {
                    findings.add(current(), ((Segments.Faulty) segment).problem());
                    current().markUnfinished();
                    owner.markUnfinished();
                }
            }
            closeLabel();
            while (!inlineSteps.isEmpty()) {
                Step step = inlineSteps.peek();
                if (!step.isUnfinished() && !owner.isUnfinished()) {
                    findings.add(
                            step,
                            step.ruleSpan(),
                            Code.SYNTAX.variant(
                                    "no-judgment", step.ruleName().orElseThrow().text()));
                }
                closeInline();
            }
        }

        private Step current() {
            return inlineSteps.isEmpty() ? owner : inlineSteps.peek();
        }

        private void cite(Part.Citation citation) {
            closeLabel();
            if (!inlineSteps.isEmpty() && inlineSteps.peek().isUnfinished()) {
                closeInline();
            }
            Snippet name = citation.name();
            boolean rule = labels.target(name.text()).isEmpty()
                    && (language.rule(name.text()).isPresent()
                            || name.text().equals("?")
                            || looksLikeRule(name.text()));
            if (rule) {
                Step step = start(Step.Style.INLINE, Optional.of(name), name.span());
                step.useNames(scope);
                inlineSteps.push(step);
            } else {
                label = citation;
            }
        }

        private void plain(Tree item, List<Segments.Segment> following) {
            boolean claim = Claims.isClaim(item);
            if (claim
                    && label == null
                    && !inlineSteps.isEmpty()
                    && (!claims.isAutomatic(item) || concludesInline(item, following))) {
                conclude(inlineSteps.peek(), item);
                closeInline();
                return;
            }
            claims.holes(item, current());
            if (item.term() instanceof Hole) {
                current().markUnfinished();
                owner.markUnfinished();
            } else if (!claim) {
                current().facts().add(claims.fact(item));
            } else if (label != null && (!claims.isAutomatic(item) || !judgmentFollows(following))) {
                addCited(claims.of(item, current()).orElseThrow());
            } else {
                Claim stated = claims.of(item, current()).orElseThrow();
                current()
                        .premises()
                        .add(
                                claims.isAutomatic(item)
                                        ? new Premise.Automatic(stated, values.isAssumed(stated.term()))
                                        : new Premise.Bare(stated));
            }
        }

        private boolean concludesInline(Tree automatic, List<Segments.Segment> following) {
            Tree claim = Items.judgment(automatic)
                    .or(() -> Items.shorthand(automatic))
                    .orElseThrow();
            Form form = language.judgment(
                            (Node) Choices.alternatives(claim.term()).get(0))
                    .form();
            return !judgmentFollows(following)
                    && (inlineSteps.peek().named().isEmpty()
                            || inlineSteps.peek().named().stream()
                                    .anyMatch(rule -> rule.conclusion().form().equals(form)));
        }

        /** Whether a full judgment comes before the next citation, so that a shorthand here is only a fact for it. */
        private boolean judgmentFollows(List<Segments.Segment> following) {
            return following.stream()
                    .takeWhile(segment -> !(segment instanceof Segments.Cite))
                    .anyMatch(segment -> segment instanceof Segments.Faulty
                            || (segment instanceof Segments.Plain plain
                                    && Items.judgment(plain.tree()).isPresent()));
        }

        private void closeInline() {
            Step step = inlineSteps.pop();
            current().premises().add(new Premise.Nested(step));
        }

        /** A label alone stands for whatever it concludes. */
        private void closeLabel() {
            if (label != null) {
                addCited(Claim.missing(label.name().span()));
            }
        }

        private void addCited(Claim claim) {
            Snippet name = label.name();
            Optional<Derivation> target = labels.target(name.text());
            if (labels.isCircular(label)) {
                findings.add(current(), name.span(), Code.CIRCULAR_LABEL.with(name.text()));
                target = Optional.empty();
            } else if (target.isEmpty()) {
                findings.add(current(), name.span(), Code.UNDERIVED_LABEL.with(name.text()));
            }
            target.ifPresent(cited -> inherited.merge(cited, scope, Scope::merge));
            current().premises().add(new Premise.Cited(name, claim, target));
            label = null;
        }
    }
}
