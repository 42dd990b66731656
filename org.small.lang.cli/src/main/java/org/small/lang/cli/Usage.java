package org.small.lang.cli;

import java.util.ListResourceBundle;
import java.util.ResourceBundle;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Message;
import picocli.CommandLine;

/** Makes picocli speak from the catalogue: its help texts, and what it says of a wrong call. */
final class Usage {
    private static final String PREFIX = "cli.";

    private Usage() {}

    static ResourceBundle texts(Catalogue catalogue) {
        return new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return catalogue.keys().stream()
                        .filter(key -> key.startsWith(PREFIX))
                        .map(key -> new Object[] {key.substring(PREFIX.length()), catalogue.text(key)})
                        .toArray(Object[][]::new);
            }
        };
    }

    static Message reason(CommandLine.ParameterException wrong) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return Message.of("call.unexpected", unmatched.getUnmatched().get(0));
        } else if (wrong instanceof CommandLine.MissingParameterException missing) {
            return Message.of(
                    "call.missing",
                    Message.allOf(missing.getMissing().stream().map(Usage::name).toList()));
        } else if (wrong instanceof CommandLine.OverwrittenOptionException twice) {
            return Message.of("call.twice", name(twice.getOverwritten()));
        } else if (wrong.getArgSpec() != null) {
            return Message.of(
                    "call.bad-value",
                    name(wrong.getArgSpec()),
                    String.valueOf(wrong.getValue()),
                    wrong.getArgSpec().paramLabel());
        }
        return Message.of("call.no-command");
    }

    private static String name(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() : argument.paramLabel();
    }
}
