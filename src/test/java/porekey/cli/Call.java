package porekey.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import porekey.Commands;

/** One command line, run in this process. */
record Call(int exit, String out, String err) {
    static Call of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = Commands.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Call(exit, out.toString(), err.toString());
    }
}
