package porekey.server;

import picocli.CommandLine.Command;

@Command(name = "reset-password")
public final class ResetPasswordCommand {}
