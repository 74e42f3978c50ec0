package porekey.server;

import picocli.CommandLine.Command;

@Command(name = "backup")
public final class BackupCommand {}
