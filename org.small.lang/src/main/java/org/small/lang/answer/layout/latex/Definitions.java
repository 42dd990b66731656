package org.small.lang.answer.layout.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.small.lang.answer.layout.latex.Macro.Parameter;
import org.small.lang.answer.layout.latex.Token.Kind;

/** Reads `\newcommand`, `\def` and their kin, and keeps the macros that are in force. */
final class Definitions {
    private static final int MOST_PARAMETERS = 9;

    private final Map<String, Macro> macros = new HashMap<>();

    /** For each open group, the meanings that come back at its end. Null stands for none. */
    private final Deque<Map<String, Macro>> groups = new ArrayDeque<>();

    /** Expands the body of an `\edef`. */
    private final UnaryOperator<List<Token>> expansion;

    Definitions(UnaryOperator<List<Token>> expansion) {
        this.expansion = expansion;
    }

    /** An environment is two macros, named `begin name` and `end name`. */
    Optional<Macro> macro(String name) {
        return Optional.ofNullable(macros.get(name));
    }

    void openGroup() {
        groups.push(new HashMap<>());
    }

    void closeGroup() {
        if (!groups.isEmpty()) {
            macros.putAll(groups.pop());
        }
    }

    /** Reads the definition that this command starts, if it starts one. */
    boolean read(Token command, Input input) {
        String name = command.text();
        switch (name) {
            case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand" -> command(name, input);
            case "NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand" -> documentCommand(input);
            case "newenvironment", "renewenvironment" -> environment(input);
            case "def", "edef", "gdef", "xdef" -> def(name, false, input);
            case "global" -> input.take(it -> it.isCommand("def")).ifPresent(it -> def("def", true, input));
            case "let" -> let(input);
            case "DeclareMathOperator" -> {
                input.skip("*");
                String operator = input.name();
                input.argument().ifPresent(body -> define(operator, Macro.of(call("text", body, command))));
            }
            case "DeclarePairedDelimiter" -> delimiters(command, input);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void command(String kind, Input input) {
        input.skip("*");
        String name = input.name();
        List<Parameter> parameters = parameters(input);
        boolean known = macros.get(name) != null || Commands.isKnown(name);
        input.argument()
                .filter(body -> !(kind.equals("providecommand") && known))
                .ifPresent(body -> define(name, new Macro(parameters, body)));
    }

    /** Reads `[2][usual]`. */
    private static List<Parameter> parameters(Input input) {
        String count = input.optional()
                .map(Token::text)
                .filter(it -> it.matches("\\d"))
                .orElse("0");
        List<Parameter> parameters = new ArrayList<>(Collections.nCopies(Integer.parseInt(count), Input::argument));
        if (!parameters.isEmpty()) {
            input.optional().ifPresent(usual -> parameters.set(0, Parameter.optional(usual)));
        }
        return parameters;
    }

    /** With any kind of argument but `m` and `O{usual}`, the command stays unknown. */
    private void documentCommand(Input input) {
        String name = input.name();
        Input kinds = input.of(input.argument().orElse(List.of()));
        List<Parameter> parameters = new ArrayList<>();
        while (parameters.size() < MOST_PARAMETERS) {
            kinds.skip("+");
            if (kinds.skip("m")) {
                parameters.add(Input::argument);
            } else if (kinds.skip("O")) {
                parameters.add(Parameter.optional(kinds.argument().orElse(List.of())));
            } else {
                break;
            }
        }
        boolean understood = kinds.argument().isEmpty();
        input.argument().ifPresent(body -> define(name, understood ? new Macro(parameters, body) : null));
    }

    private void environment(Input input) {
        input.skip("*");
        String name = input.name();
        List<Parameter> parameters = parameters(input);
        Macro begin = new Macro(parameters, input.argument().orElse(List.of()));
        Macro end = Macro.of(input.argument().orElse(List.of()));
        if (isReadable(begin) && isReadable(end)) {
            define("begin " + name, begin);
            define("end " + name, end);
        }
    }

    /** The parameters of a `\def` may have delimiters, as in `\def\pair(#1,#2){…}`. */
    private void def(String kind, boolean global, Input input) {
        Optional<Token> name = input.take(Token::isCommand);
        List<List<Token>> delimiters = new ArrayList<>(List.of(new ArrayList<>()));
        Optional<Token> token = name.flatMap(it -> input.take(next -> next.kind() != Kind.OPEN));
        for (; token.isPresent(); token = input.take(next -> next.kind() != Kind.OPEN)) {
            if (token.get().is("#")
                    && input.take(it -> it.kind() == Kind.CHARACTER).isPresent()) {
                delimiters.add(new ArrayList<>());
            } else {
                delimiters.get(delimiters.size() - 1).add(token.get());
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        for (List<Token> delimiter : delimiters.subList(1, delimiters.size())) {
            Parameter own = delimiter.isEmpty() ? Input::argument : it -> it.upTo(delimiter);
            parameters.add(parameters.isEmpty() ? after(delimiters.get(0), own) : own);
        }
        name.flatMap(it -> input.argument()).ifPresent(body -> {
            boolean expands = kind.equals("edef") || kind.equals("xdef");
            define(name.get().text(), new Macro(parameters, expands ? expansion.apply(body) : body));
            if (global || kind.equals("gdef") || kind.equals("xdef")) {
                groups.forEach(group -> group.remove(name.get().text()));
            }
        });
    }

    private static Parameter after(List<Token> prefix, Parameter parameter) {
        return input -> prefix.stream().allMatch(it -> input.take(it::isSameAs).isPresent())
                ? parameter.read(input)
                : Optional.empty();
    }

    private void let(Input input) {
        Optional<Token> name = input.take(Token::isCommand);
        input.skip("=");
        name.flatMap(it -> input.take(any -> true)).ifPresent(meaning -> {
            Token original = meaning.isCommand() ? new Token(Kind.ORIGINAL, meaning.text(), meaning.place()) : meaning;
            Optional<Macro> own = meaning.kind() == Kind.COMMAND ? macro(meaning.text()) : Optional.empty();
            define(name.get().text(), own.orElse(Macro.of(List.of(original))));
        });
    }

    private void delimiters(Token command, Input input) {
        String name = input.name();
        List<Token> body = new ArrayList<>(input.argument().orElse(List.of()));
        body.add(new Token(Kind.CHARACTER, "#", command.place()));
        body.add(new Token(Kind.CHARACTER, "1", command.place()));
        body.addAll(input.argument().orElse(List.of()));
        Parameter starred = it -> {
            it.skip("*");
            it.optional();
            return it.argument();
        };
        define(name, new Macro(List.of(starred), body));
    }

    private static List<Token> call(String command, List<Token> argument, Token at) {
        List<Token> tokens = new ArrayList<>();
        tokens.add(new Token(Kind.ORIGINAL, command, at.place()));
        tokens.add(new Token(Kind.OPEN, "{", at.place()));
        tokens.addAll(argument);
        tokens.add(new Token(Kind.CLOSE, "}", at.place()));
        return tokens;
    }

    /** A course's class often restyles `\section` with LaTeX's internals. The command then keeps its usual meaning. */
    private boolean isReadable(Macro macro) {
        return macro.body().stream()
                .noneMatch(it -> it.isCommand()
                        && it.text().length() > 1
                        && it.text().contains("@")
                        && macros.get(it.text()) == null);
    }

    private void define(String name, Macro macro) {
        if (!groups.isEmpty() && !groups.peek().containsKey(name)) {
            groups.peek().put(name, macros.get(name));
        }
        macros.put(name, macro == null || !isReadable(macro) ? null : withoutLineEnds(macro));
    }

    /** How a definition is laid out says nothing about the lines of the answer. */
    private static Macro withoutLineEnds(Macro macro) {
        List<Token> body = new ArrayList<>();
        boolean afterComment = false;
        for (Token token : macro.body()) {
            if (token.kind() != Kind.COMMENT && !(afterComment && token.kind() == Kind.NEWLINE)) {
                body.add(token.kind() == Kind.NEWLINE ? new Token(Kind.SPACE, " ", token.place()) : token);
            }
            afterComment = token.kind() == Kind.COMMENT;
        }
        return new Macro(macro.parameters(), List.copyOf(body));
    }
}
