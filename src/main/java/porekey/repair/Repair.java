package porekey.repair;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import porekey.formats.po.Refusal;
import porekey.formats.po.Warning;
import porekey.intake.AtomicFiles;
import porekey.intake.InputFile;
import porekey.intake.Limits;

/** What one file needs. Nothing is written until it is applied. */
public final class Repair {
    private static final String BACKUP = ".bak";

    private final Path file;
    private final @Nullable FileMending mending;

    private Repair(Path file, @Nullable FileMending mending) {
        this.file = file;
        this.mending = mending;
    }

    /**
     * Works out the changes.
     *
     * @param toUtf8 whether a catalog's encoding is mended too
     * @param fallback the encoding of a catalog that would be refused without it
     * @throws Refusal if the file cannot be read, or cannot be converted safely
     */
    public static Repair of(Path file, boolean toUtf8, @Nullable Charset fallback, Limits limits) {
        FileMending mending = FileMending.of(InputFile.of(file).bytes(limits), FileKind.of(file));
        if (mending != null) {
            mending.keepOneBom();
            mending.unifyLineEnds();
            if (toUtf8 && isCatalog(file)) {
                ToUtf8.convert(file.toString(), mending, fallback);
            }
        }
        return new Repair(file, mending);
    }

    /** Also rewrites its references to what is renamed. Throws a {@link Refusal} if its encoding cannot hold them. */
    public Repair with(PathReferences references) {
        if (mending != null) {
            mending.rewrite(file.toString(), references);
        }
        return this;
    }

    public static boolean isCatalog(Path file) {
        return FileKind.of(file) == FileKind.CATALOG;
    }

    public static boolean isBackup(Path file) {
        return file.toString().matches("(?s).*\\" + BACKUP + "\\d*");
    }

    /** That it is left alone, or what is doubtful in how it was read. */
    public List<Warning> warnings() {
        return mending == null
                ? List.of(new Warning("skipped-file", file.toString(), 0, "skipped: a binary file."))
                : mending.warnings();
    }

    /** Each in words; none if the file is sound. */
    public List<String> changes() {
        return mending == null ? List.of() : List.copyOf(mending.changes());
    }

    /** Copies the file beside itself, under a name that no earlier backup has. */
    public Path backUp() throws IOException {
        return AtomicFiles.backUp(file);
    }

    public void apply() throws IOException {
        if (mending != null) {
            byte[] bytes = mending.bytes();
            AtomicFiles.replace(file, out -> out.write(bytes));
        }
    }
}
