package porekey.cli.remote;

import picocli.CommandLine.Command;

@Command(name = "push")
public final class PushCommand {}
