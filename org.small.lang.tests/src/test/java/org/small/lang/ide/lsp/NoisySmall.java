package org.small.lang.ide.lsp;

import java.io.FilterInputStream;
import java.io.IOException;
import org.small.lang.cli.Main;

/** Small, with a library in it that prints and logs whenever a message comes. */
final class NoisySmall {

    private NoisySmall() {}

    public static void main(String[] arguments) {
        System.setIn(new FilterInputStream(System.in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                System.out.println("(a line that a test prints on purpose)");
                org.apache.log4j.Logger.getLogger("org.eclipse.xtext").fatal("logged", new IOException());
                java.util.logging.Logger.getGlobal().severe("logged");
                return super.read(bytes, offset, length);
            }
        });
        Main.main(arguments);
    }
}
