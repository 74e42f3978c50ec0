package porekey.pack;

import java.util.List;

/**
 * What a pack's ZIP and its record say of one language's file.
 *
 * @param output its id in the history
 * @param path that of the output
 * @param language empty if the output has none
 * @param entries their ids in the history
 */
public record PackFile(String name, int output, String path, String language, List<Integer> entries, PackWords words) {}
