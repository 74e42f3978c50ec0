package porekey.intake;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import porekey.formats.po.Charsets;
import porekey.formats.po.Refusal;

/** An open ZIP. Nothing is unpacked to disk, and no file is read past the size that it declares. */
final class Archive implements Closeable {
    private static final Charset DOS = Charset.forName("IBM437");
    /** Kana or kanji, but not a single one within a word, which is how a Western letter and the next one read. */
    private static final String JAPANESE = "(?s).*([ぁ-鿿]{2}|(?<![a-z])[ぁ-鿿](?![a-z])).*";

    private static final long TOO_SMALL_TO_FLOOD = 1 << 20;
    private static final List<ZipMethod> METHODS =
            List.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);

    record Member(String path, ZipArchiveEntry entry) {}

    private final String name;
    private final ZipFile zip;

    /** @throws Refusal if it is no ZIP, or lists far too many files */
    Archive(Path file, String name, Limits limits) {
        this.name = name;
        try {
            refuseFlood(file, limits);
            this.zip = ZipFile.builder().setPath(file).setCharset(DOS).get();
        } catch (IOException | IllegalArgumentException e) {
            if (!Files.isReadable(file)) {
                throw InputFile.unreadable(name, new AccessDeniedException(name));
            }
            String message = "this is no ZIP archive, or it was cut short or damaged. Download or pack it again.";
            throw new Refusal("broken-archive", name, 0, message);
        }
    }

    /**
     * Its files, by path.
     *
     * @throws Refusal if they are past a limit
     */
    List<Member> members(Limits limits) {
        var members = new ArrayList<Member>();
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String path = OutputPaths.tidy(nameOf(entry));
            if (!path.endsWith("/") && !OutputPaths.isSystemClutter(path) && !OutputPaths.isInHiddenFolder(path)) {
                members.add(new Member(path, entry));
                if (entry.getSize() < 0 || entry.getSize() > limits.archiveBytes() - total) {
                    String message = "the archive is too large: it unpacks to more than the limit of "
                            + Limits.describe(limits.archiveBytes()) + ". Split it, or raise " + Limits.ARCHIVE_SIZE
                            + ".";
                    throw new Refusal("archive-too-large", name, 0, message);
                }
                total += entry.getSize();
            }
        }
        if (members.size() > limits.archiveFiles()) {
            throw tooManyFiles(limits);
        }
        members.sort(Comparator.comparing(Member::path));
        return members;
    }

    /** @throws Refusal if it cannot be unpacked, or not to a safe place */
    InputFile file(Member member) {
        String shown = name + "/" + member.path();
        ZipArchiveEntry entry = member.entry();
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new Refusal("encrypted", shown, 0, "it is encrypted with a password. Unpack it first.");
        } else if (entry.isUnixSymlink()) {
            throw new Refusal("unreadable", shown, 0, "it is a link, not a file. Pack the file itself.");
        } else if (METHODS.stream().noneMatch(method -> method.getCode() == entry.getMethod())) {
            throw new Refusal("unreadable", shown, 0, "it is packed by an unusual method. Pack it again with Deflate.");
        }
        return new InputFile(OutputPaths.inside(member.path(), shown), shown, entry.getSize(), () -> open(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private synchronized InputStream open(ZipArchiveEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long count;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                count += Math.max(read, 0);
                if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw new IOException("the archive is damaged (a size or checksum is wrong); download it again");
                }
                return read;
            }
        };
    }

    /**
     * macOS writes UTF-8 names without saying so, and Windows writes those of DOS. In Japan that is Shift-JIS, where the
     * second byte of a character can be a backslash.
     */
    private static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        return Charsets.decode(entry.getRawName(), StandardCharsets.UTF_8)
                .or(() -> Charsets.decode(entry.getRawName(), Charset.forName("windows-31j"))
                        .filter(name -> name.matches(JAPANESE)))
                .orElse(entry.getName());
    }

    /** The JDK counts entries without making an object of each, which for millions would fill the heap. */
    private void refuseFlood(Path file, Limits limits) throws IOException {
        if (Files.size(file) > TOO_SMALL_TO_FLOOD) {
            try (var listing = new java.util.zip.ZipFile(file.toFile(), DOS)) {
                if (listing.size() > 20L * limits.archiveFiles() + 10_000) {
                    throw tooManyFiles(limits);
                }
            } catch (java.util.zip.ZipException stricterThanNeeded) {
                // The real reader says what is wrong with it, if anything is.
            }
        }
    }

    private Refusal tooManyFiles(Limits limits) {
        String message = "the archive has too many files: the limit is " + limits.archiveFiles()
                + ". Split it, or raise " + Limits.ARCHIVE_FILES + ".";
        return new Refusal("too-many-files", name, 0, message);
    }
}
