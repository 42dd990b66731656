package org.small.lang.answer.layout.latex;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Span;

/** A command that the author has defined. */
record Macro(List<Parameter> parameters, List<Token> body) {

    /** Reads one argument, or nothing if the input does not fit. */
    interface Parameter {
        Optional<List<Token>> read(Input input);

        static Parameter optional(List<Token> usual) {
            return input -> input.optional()
                    .or(() -> Optional.of(
                            usual.stream().map(it -> it.at(input.place())).toList()));
        }
    }

    static Macro of(List<Token> body) {
        return new Macro(List.of(), body);
    }

    /**
     * Puts the expansion in front of the input. The arguments keep their places, and the rest has that of the call.
     * False if an argument is missing; those before it are then back in the input.
     */
    boolean expand(Token call, Input input) {
        List<List<Token>> arguments = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Optional<List<Token>> argument = parameter.read(input);
            if (argument.isEmpty()) {
                Lists.reverse(arguments).forEach(input::push);
                return false;
            }
            arguments.add(argument.get());
        }
        Span place = call.place().through(input.place());
        List<List<Token>> pieces = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            Token after = token.is("#") && i + 1 < body.size() ? body.get(i + 1) : null;
            int number = after == null || after.text().length() != 1
                    ? -1
                    : after.text().charAt(0) - '1';
            boolean isArgument = number >= 0 && number < arguments.size();
            pieces.add(isArgument ? arguments.get(number) : List.of(token.at(place)));
            i += isArgument || (after != null && after.is("#")) ? 1 : 0;
        }
        Lists.reverse(pieces).forEach(input::push);
        return true;
    }
}
