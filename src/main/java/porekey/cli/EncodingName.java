package porekey.cli;

import java.nio.charset.Charset;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import porekey.formats.po.Charsets;

/** The {@code --encoding} option. */
final class EncodingName {
    private EncodingName() {}

    static Charset read(String name, CommandLine command) {
        Charset charset = Charsets.named(name);
        if (charset == null) {
            throw new ParameterException(
                    command, "--encoding " + name + " names no known encoding. Try windows-1252 or Shift_JIS.");
        }
        return charset;
    }
}
