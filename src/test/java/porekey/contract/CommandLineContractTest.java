package porekey.contract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import porekey.Commands;

class CommandLineContractTest {
    @Test
    void keepsEveryReleasedCommandAndOption() throws Exception {
        ObjectNode commands = Snapshot.JSON.createObjectNode();
        Commands.parser("").getSubcommands().forEach((name, command) -> {
            ObjectNode arguments = commands.putObject(name);
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String spelling : option.names()) {
                    describe(option, arguments.putObject(spelling));
                }
            }
            command.getCommandSpec()
                    .positionalParameters()
                    .forEach(each -> describe(each, arguments.putObject("position " + each.index())));
        });
        Snapshot.assertKept("command-line.json", commands);
    }

    private static void describe(ArgSpec argument, ObjectNode into) {
        into.put("arity", argument.arity().toString()).put("repeatable", argument.isMultiValue());
        if (argument.required()) {
            into.put("required", true);
        }
        Object fallback = argument.defaultValue() != null ? argument.defaultValue() : argument.initialValue();
        if (fallback instanceof String || fallback instanceof Number || fallback instanceof Enum) {
            into.put("default", fallback.toString().toLowerCase(Locale.ROOT));
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(value -> into.withArray("values").add(value.toLowerCase(Locale.ROOT)));
        }
    }
}
