package org.small.lang.model.term;

import java.util.List;
import java.util.Optional;

/**
 * What every language has and each course spells in its own way. In the spellings, m is a map or a stack, f a frame, k
 * a key and v a value.
 */
public enum Construct {
    TABLE("kv", List.of("{k ↦ v}"), List.of("[k ↦ v]", "{k = v}", "[k = v]", "{k: v}", "{k := v}", "(k ↦ v)")),
    EMPTY_TABLE("", List.of("ω", "∅", "{}"), List.of("[]")),
    LOOKUP("mk", List.of("m(k)"), List.of("m k", "m[k]")),
    UPDATE("mvk", List.of("m[v/k]", "m[k ↦ v]"), List.of("m[k := v]", "m[k ← v]", "m[k = v]", "m{k ↦ v}", "m{v/k}")),
    EMPTY_STACK("", List.of("Ω"), List.of()),
    PUSH("fm", List.of("f.m"), List.of("f :: m")),
    TRUE("", List.of("tt"), List.of("true", "True")),
    FALSE("", List.of("ff"), List.of("false", "False")),
    UNDEFINED("", List.of("⊥"), List.of("undef", "undefined", "unbound"));

    private final String arguments;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> defaults;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> usual;

    /** Takes the letters of the arguments in the order that terms have them. */
    Construct(String arguments, List<String> defaults, List<String> usual) {
        this.arguments = arguments;
        this.defaults = defaults;
        this.usual = usual;
    }

    /** The spellings of a language that says nothing. The first is printed, and has the arguments in their order. */
    public List<Template> defaults() {
        return defaults.stream().map(this::template).toList();
    }

    /** What other courses write. These are read only where a text has no other reading. */
    public List<Template> usual() {
        return usual.stream().map(this::template).toList();
    }

    /** The layout of the construct's form, given the sorts of its arguments. */
    public Layout layout(Sort... parameters) {
        return template(defaults.get(0)).layout(List.of(parameters));
    }

    /** Whether its last two arguments are a binding, of which there may be several. */
    boolean hasBindings() {
        return arguments.contains("v");
    }

    private Template template(String spelling) {
        return Template.read(this, arguments, spelling);
    }

    /** The construct that is the term's outermost symbol. */
    public static Optional<Construct> of(Term term) {
        if (term instanceof Table table) {
            return Optional.of(table.entries().isEmpty() ? EMPTY_TABLE : TABLE);
        }
        return term instanceof Node node ? of(node.form()) : Optional.empty();
    }

    public static Optional<Construct> of(Form form) {
        return Optional.ofNullable(
                switch (form.operation()) {
                    case ENUMERATE -> TABLE;
                    case LOOKUP -> LOOKUP;
                    case UPDATE -> UPDATE;
                    default ->
                        switch (form.kind()) {
                            case Kinds.STACK -> form.arity() == 0 ? EMPTY_STACK : PUSH;
                            case Kinds.TRUE -> TRUE;
                            case Kinds.FALSE -> FALSE;
                            case Kinds.BOTTOM -> UNDEFINED;
                            default -> null;
                        };
                });
    }
}
