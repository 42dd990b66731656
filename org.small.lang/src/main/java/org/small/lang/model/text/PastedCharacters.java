package org.small.lang.model.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** The plain forms of the characters that word processors and PDF viewers put in place of typed ones. */
final class PastedCharacters {
    private static final Map<Integer, String> PLAIN = new HashMap<>();
    /** Unicode would fold these into other symbols of the notation. */
    private static final String KEPT = "ϖℕℤ𝔹";

    private static final int WINGDINGS_ARROW = 0xF0E0;

    static {
        readAs("-", "‐‑‒–—―−");
        readAs("'", "′’‘´ʹʼ");
        readAs("''", "″");
        readAs("'''", "‴");
        readAs("\"", "“”„");
        readAs("⟨", "\u2329\u3008‹❬⧼");
        readAs("⟩", "\u232A\u3009›❭⧽");
        readAs("⟦", "〚");
        readAs("⟧", "〛");
        readAs("→", "⟶➔➝➞⭢🡪🡢" + Character.toString(WINGDINGS_ARROW));
        readAs("↦", "⟼");
        readAs("⇒", "⟹");
        readAs("≥", "⩾≧");
        readAs("≤", "⩽≦");
        readAs("*", "∗");
        readAs("×", "⨯✕");
        readAs("/", "∕⁄");
        readAs("|", "∣");
        readAs("·", "⋅∙");
        readAs("⊥", "⟂");
        readAs("∈", "∊");
        readAs("ϖ", "𝜛𝛡");
        readAs(":", "∶");
        // The marks that end an example in the notes.
        readAs(" ", "■□∎");
    }

    private PastedCharacters() {}

    private static void readAs(String plain, String pasted) {
        pasted.codePoints().forEach(c -> PLAIN.put(c, plain));
    }

    static String plain(int c) {
        String known = PLAIN.get(c);
        if (known != null) {
            return known;
        }
        if (Character.getType(c) == Character.FORMAT || Character.isISOControl(c)) {
            return "";
        }
        String character = Character.toString(c);
        if (KEPT.contains(character)) {
            return character;
        }
        String folded = Normalizer.normalize(character, Normalizer.Form.NFKC);
        return isScriptCapital(c) ? Character.toString(Spellings.script(folded.charAt(0))) : folded;
    }

    private static boolean isScriptCapital(int c) {
        return "ℬℰℱℋℐℒℳℛ".indexOf(c) >= 0 || (c >= 0x1D49C && c <= 0x1D4B5) || Spellings.isScript(c);
    }
}
