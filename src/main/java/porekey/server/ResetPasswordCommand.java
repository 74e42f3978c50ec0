package porekey.server;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import porekey.access.account.PasswordReset;
import porekey.cli.ExitCode;
import porekey.formats.po.Refusal;

@Command(
        name = "reset-password",
        description = "Gives an account a new random password, prints it, and ends the account's logins.",
        footerHeading = "%nExample:%n",
        footer = "  porekey reset-password --data-dir /srv/porekey admin")
public final class ResetPasswordCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The account.")
    private String name;

    @Mixin
    private DataOptions data;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, SQLException {
        String password = data.withExisting(database -> {
            new Schema(database).versionInUse();
            try (Connection connection = database.connect()) {
                return PasswordReset.reset(connection, name)
                        .orElseThrow(() -> new Refusal("no-account", name, 0, "no account has this name."));
            }
        });
        spec.commandLine().getOut().println("The new password of " + name + " is " + password);
        return ExitCode.DONE;
    }
}
