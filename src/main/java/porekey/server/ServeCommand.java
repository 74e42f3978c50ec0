package porekey.server;

import picocli.CommandLine.Command;

@Command(name = "serve")
public final class ServeCommand {}
