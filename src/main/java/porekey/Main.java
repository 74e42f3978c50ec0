package porekey;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import porekey.cli.Terminal;

/** The entry point. Quarkus starts only inside the commands that need it. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        var out = new PrintWriter(System.out, true, Terminal.charset());
        var err = new PrintWriter(System.err, true, Terminal.charset());
        System.exit(Commands.run(out, err, args));
    }
}
