package porekey.cli;

import picocli.CommandLine.Command;

@Command(name = "repair")
public final class RepairCommand {}
