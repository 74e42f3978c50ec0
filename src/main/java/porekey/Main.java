package porekey;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import porekey.cli.Terminal;
import porekey.parallel.Background;

/** The entry point. Quarkus starts only inside the commands that need it. */
@QuarkusMain
public final class Main {
    Main() {} // Quarkus makes a bean of this class, and wants no private constructor.

    public static void main(String[] args) {

        if (args.length > 0 && args[0].equals("rekey")) {
            Background.useEveryCore();
        }
        // picocli would search every jar for Groovy, and load types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        var out = new PrintWriter(System.out, true, Terminal.charset());
        var err = new PrintWriter(System.err, true, Terminal.charset());
        System.exit(Commands.run(out, err, args));
    }
}
