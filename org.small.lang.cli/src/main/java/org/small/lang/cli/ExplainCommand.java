package org.small.lang.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.message.Nearest;
import org.small.lang.notation.wording.CodeExample;
import org.small.lang.rules.load.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small explain`. */
@Command(name = "explain")
final class ExplainCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(arity = "0..1", paramLabel = "CODE", descriptionKey = "code")
    private Optional<String> id = Optional.empty();

    @Override
    public Integer call() {
        List<String> ids = Arrays.stream(Code.values()).map(Code::id).sorted().toList();
        if (id.isEmpty()) {
            ids.forEach(main::print);
            return Main.SUCCESS;
        }
        // A code may be pasted as it is printed: error[wrong-state].
        String wanted = id.get().toLowerCase(Locale.ROOT).replaceFirst(".*\\[(.*)].*", "$1");
        Code code = Code.ofId(wanted)
                .orElseThrow(() -> new WrongCall(Message.of(
                        "call.no-code", wanted, Nearest.to(wanted, ids).orElseThrow())));
        main.print(main.catalogue().text("severity." + code.severity().id()) + "[" + code.id() + "]");
        main.print("");
        main.say(Message.of("explain." + code.id()));
        CodeExample.of(code).ifPresent(example -> {
            show("example.wrong", example.wrong(), example.options());
            show("example.corrected", example.corrected(), example.options());
        });
        return Main.SUCCESS;
    }

    private void show(String heading, Map<String, String> files, List<String> options) {
        main.print("");
        main.say(options.isEmpty() ? Message.of(heading) : Message.of(heading + ".with", String.join(" ", options)));
        files.forEach((name, text) -> {
            main.print("");
            if (files.size() > 1 || name.endsWith(Origin.EXTENSION)) {
                main.print("    // " + name);
            }
            text.lines().forEach(line -> main.print(("    " + line).stripTrailing()));
        });
    }
}
