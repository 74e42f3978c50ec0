package porekey.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Catalog;
import porekey.formats.po.CatalogReader;
import porekey.formats.po.Charsets;
import porekey.formats.po.OtherFormats;
import porekey.formats.po.PackMark;
import porekey.formats.po.Refusal;

/**
 * A file that has not been read yet.
 *
 * @param path relative, with slashes: the path of its output
 * @param name what messages call it
 */
public record InputFile(String path, String name, long size, Content content) {
    private static final int CHUNK = 1 << 20;
    private static final int HEAD = 1 << 16;

    /** The bytes. They may be opened again, from any thread. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Under its own name. Throws a {@link Refusal} if there is no such file. */
    public static InputFile of(Path file) {
        return of(file, String.valueOf(file.getFileName()), file.toString());
    }

    public static InputFile of(String path, byte[] bytes) {
        return new InputFile(path, path, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    static InputFile of(Path file, String path, String name) {
        try {
            if (Files.isDirectory(file)) {
                throw new Refusal("unreadable", name, 0, "this is a folder. Name one .po or .pot file.");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new Refusal("unreadable", name, 0, "this is a pipe or a device. Save it as a file first.");
            }
            return new InputFile(path, name, Files.size(file), () -> Files.newInputStream(file));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The same file for another output. */
    public InputFile at(String otherPath) {
        return new InputFile(otherPath, name, size, content);
    }

    /** With other bytes, but called by the same name. */
    InputFile holding(byte[] bytes) {
        return new InputFile(path, name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    /** The first mark in a .po that is a returned pack. A file that cannot be read is refused when it is. */
    Optional<PackMark> packMark() {
        try (InputStream in = content.open()) {
            byte[] head = in.readNBytes(HEAD);
            String text = new String(head, Objects.requireNonNullElse(Charsets.wide(head), StandardCharsets.UTF_8));
            int start = text.indexOf("#. " + PackMark.START);
            return start < 0
                    ? Optional.empty()
                    : text.substring(start + "#. ".length()).lines().findFirst().map(PackMark::parse);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** All of it. Throws a {@link Refusal} if it is too large or cannot be read. */
    public byte[] bytes(Limits limits) {
        refuseIfLarge(limits);
        try (InputStream in = content.open()) {
            byte[] bytes = new byte[(int) size];
            int filled = 0;
            // In chunks: a channel copies through a native buffer as large as the request.
            for (int read = 1; filled < bytes.length && read > 0; filled += read) {
                read = in.readNBytes(bytes, filled, Math.min(CHUNK, bytes.length - filled));
            }
            if (filled < size || in.read() >= 0) {
                throw new IOException("it is not of the size that it was listed with");
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * Reads and parses it.
     *
     * @param fallback the encoding of a file that would be refused without it
     * @throws Refusal if it is past a limit or cannot be read as a catalog
     */
    public Catalog catalog(@Nullable Charset fallback, Limits limits) {
        refuseIfLarge(limits);
        long memory = Runtime.getRuntime().maxMemory();
        if (size > memory / 8) {
            screen(limits);
        }
        if (size > memory / 3 * 2) {
            String message =
                    "the file is too large, at " + Limits.describe(size) + ", for the " + Limits.describe(memory)
                            + " of memory that Java has. Give it more, as in POREKEY_JAVA_OPTS=-Xmx8g.";
            throw new Refusal("file-too-large", name, 0, message);
        }
        return CatalogReader.read(name, bytes(limits), fallback, limits.stringBytes());
    }

    void refuseIfLarge(Limits limits) {
        if (size > limits.fileBytes()) {
            String message = "the file is too large: " + Limits.describe(size) + ", and the limit is "
                    + Limits.describe(limits.fileBytes()) + ". Split it, or raise " + Limits.FILE_SIZE + ".";
            throw new Refusal("file-too-large", name, 0, message);
        }
    }

    static Refusal unreadable(String name, IOException e) {
        if (e instanceof NoSuchFileException) {
            return new Refusal("no-such-file", name, 0, "no such file or folder.");
        }
        return new Refusal("unreadable", name, 0, "cannot be read: " + FileFaults.cause(e) + ".");
    }

    /** Finds what would be refused anyway in a file that may not fit in memory, without holding it. */
    public void screen(Limits limits) {
        long longest = 16L * limits.stringBytes(); // escapes and UTF-32 each take up to four bytes for one
        try (InputStream in = content.open()) {
            byte[] chunk = new byte[CHUNK];
            int line = 1;
            long length = 0;
            boolean atLineStart = true;
            long total = 0;
            for (int read; total <= size && (read = in.readNBytes(chunk, 0, CHUNK)) > 0; total += read) {
                if (total == 0) {
                    OtherFormats.refuse(name, Arrays.copyOf(chunk, read));
                }
                for (int i = 0; i < read; i++) {
                    line += chunk[i] == '\n' ? 1 : 0;
                    boolean endsLine = chunk[i] == '\n' || chunk[i] == '\r';
                    // A line that starts with a quote continues the string before it.
                    length = endsLine ? length : atLineStart && chunk[i] != '"' ? 1 : length + 1;
                    atLineStart = endsLine;
                    if (length > longest) {
                        throw CatalogReader.stringTooLong(name, line, limits.stringBytes());
                    }
                }
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }
}
