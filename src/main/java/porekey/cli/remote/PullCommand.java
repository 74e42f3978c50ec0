package porekey.cli.remote;

import picocli.CommandLine.Command;

@Command(name = "pull")
public final class PullCommand {}
