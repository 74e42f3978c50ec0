package porekey.server;

import picocli.CommandLine.Command;

@Command(name = "restore")
public final class RestoreCommand {}
