package org.small.lang.answer.layout.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.markup.Printed;
import org.small.lang.answer.layout.markup.Printed.Tree;
import org.small.lang.answer.layout.markup.Trees;
import org.small.lang.answer.written.Drawn;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;

/** Reads bussproofs and ebproof, where each step takes its premises from a stack of the branches before it. */
final class StackedTrees {
    private static final Pattern LABEL_KEY = Pattern.compile("(?:left|right)label");

    /** The commands of bussproofs, and their short forms, by the number of premises. */
    private static final List<List<String>> STEPS = List.of(
            List.of("Axiom", "AX"),
            List.of("UnaryInf", "UI"),
            List.of("BinaryInf", "BI"),
            List.of("TrinaryInf", "TI"),
            List.of("QuaternaryInf", "QI"),
            List.of("QuinaryInf", "QuI"));

    /** One tree that is being built. A branch may have several premises in it, or none. */
    private static final class Building {
        final Token start;
        final boolean inEnvironment;
        final List<List<Drawn>> branches = new ArrayList<>();
        final List<List<Printed>> labels = new ArrayList<>();
        Span place;
        boolean noLine;
        boolean alwaysNoLine;

        Building(Token start, boolean inEnvironment) {
            this.start = start;
            this.inEnvironment = inEnvironment;
            this.place = start.place();
        }
    }

    private final Trees trees;
    private final Function<Stretch, List<Printed>> printer;
    private final Deque<Building> open = new ArrayDeque<>();

    /** How many arguments are being printed. A tree that starts in one is a tree of its own. */
    private final Deque<Building> interrupted = new ArrayDeque<>();

    StackedTrees(Trees trees, Function<Stretch, List<Printed>> printer) {
        this.trees = trees;
        this.printer = printer;
    }

    boolean isOpen() {
        return !open.isEmpty() && open.peek().inEnvironment;
    }

    void endLoose(List<Printed> out) {
        if (!open.isEmpty() && !isOpen()) {
            end(out);
        }
    }

    void finish(List<Printed> out) {
        while (!open.isEmpty()) {
            end(out);
        }
    }

    boolean read(Token command, Stretch tokens, List<Printed> out) {
        switch (command.text()) {
            case "begin prooftree", "begin prooftree*" -> {
                tokens.optional();
                open.push(new Building(command, true));
            }
            case "end prooftree", "end prooftree*", "DisplayProof", "DP" -> {
                if (!open.isEmpty() && open.peek() != interrupted.peek()) {
                    open.peek().place = tokens.since(open.peek().start);
                    end(out);
                }
            }
            case "LeftLabel", "RightLabel", "LL", "RL" ->
                current(command).labels.add(print(command, tokens.argument()));
            case "noLine" -> current(command).noLine = true;
            case "alwaysNoLine", "alwaysSingleLine" -> {
                if (!open.isEmpty() || command.isCommand("alwaysNoLine")) {
                    current(command).alwaysNoLine = command.isCommand("alwaysNoLine");
                    current(command).noLine = current(command).alwaysNoLine;
                }
            }
            case "singleLine", "doubleLine" -> current(command).noLine = false;
            default -> {
                return ebproof(command, tokens) || bussproofs(command, tokens);
            }
        }
        return true;
    }

    private boolean bussproofs(Token command, Stretch tokens) {
        String name = command.text();
        String stem = name.endsWith("C") ? name.substring(0, name.length() - 1) : name;
        for (int premises = 0; premises < STEPS.size(); premises++) {
            if (STEPS.get(premises).contains(stem)) {
                Stretch formula = name.endsWith("C")
                        ? tokens.argument()
                        : tokens.between("$", "$").orElseGet(tokens::argument);
                if (premises == 0) {
                    leaf(command, formula, tokens);
                } else {
                    step(command, premises, formula, tokens);
                }
                return true;
            }
        }
        return false;
    }

    private boolean ebproof(Token command, Stretch tokens) {
        switch (command.text()) {
            case "hypo", "Hypo" -> {
                tokens.optional();
                leaf(command, tokens.argument(), tokens);
            }
            case "infer", "Infer" -> {
                return infer(command, tokens);
            }
            case "ellipsis", "Ellipsis" -> {
                List<Drawn> label = trees.premises(print(command, tokens.argument()));
                List<Drawn> above = pop(command, 1);
                above.addAll(label);
                push(command, trees.stacked(above, print(command, tokens.argument())), tokens);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** `\infer[options]{2}[label]{conclusion}`. The number tells it from the `\infer` of other packages. */
    private boolean infer(Token command, Stretch tokens) {
        Stretch ahead = tokens.copy();
        ahead.optional();
        List<Token> count = ahead.argument().tokens();
        if (count.size() > 4 || !Token.text(count).matches("\\d{1,3}")) {
            return false;
        }
        Building tree = current(command);
        tokens.optional().ifPresent(options -> {
            tree.noLine = options.text().contains("norule");
            tree.labels.addAll(TreeCommands.values(options, LABEL_KEY, it -> print(command, it)));
        });
        int premises = Integer.parseInt(tokens.argument().text());
        tokens.optional().ifPresent(label -> tree.labels.add(print(command, label)));
        step(command, premises, tokens.argument(), tokens);
        return true;
    }

    private void leaf(Token command, Stretch formula, Stretch tokens) {
        push(command, trees.premises(print(command, formula)), tokens);
    }

    private void step(Token command, int premises, Stretch formula, Stretch tokens) {
        Building tree = current(command);
        List<Drawn> above = pop(command, premises);
        List<Printed> conclusion = print(command, formula);
        if (tree.noLine) {
            tree.labels.forEach(label -> above.addAll(trees.premises(label)));
            push(command, trees.stacked(above, conclusion), tokens);
        } else {
            push(command, trees.bar(above, tree.labels, conclusion, command.place()), tokens);
        }
        tree.labels.clear();
        tree.noLine = tree.alwaysNoLine;
    }

    private List<Printed> print(Token command, Stretch argument) {
        interrupted.push(current(command));
        List<Printed> printed = printer.apply(argument);
        while (open.peek() != interrupted.peek()) {
            end(printed);
        }
        interrupted.pop();
        return printed;
    }

    private Building current(Token command) {
        if (open.isEmpty() || open.peek() == interrupted.peek()) {
            open.push(new Building(command, false));
        }
        return open.peek();
    }

    private void push(Token command, List<Drawn> branch, Stretch tokens) {
        Building tree = current(command);
        tree.branches.add(branch);
        tree.place = tokens.since(tree.start);
    }

    private List<Drawn> pop(Token command, int count) {
        List<List<Drawn>> branches = current(command).branches;
        List<Drawn> above = new ArrayList<>();
        if (count > branches.size()) {
            above.add(new Drawn.Unread(command.place(), Code.SYNTAX.variant("few-branches", count, branches.size())));
        }
        List<List<Drawn>> taken = branches.subList(Math.max(0, branches.size() - count), branches.size());
        taken.forEach(above::addAll);
        taken.clear();
        return above;
    }

    /** Branches that no step has joined are each checked as a tree, and so is a label that no step has taken. */
    private void end(List<Printed> out) {
        Building tree = open.pop();
        tree.labels.forEach(label -> tree.branches.add(trees.premises(label)));
        for (List<Drawn> branch : tree.branches) {
            branch.forEach(root -> out.add(new Tree(root, tree.place)));
        }
    }
}
