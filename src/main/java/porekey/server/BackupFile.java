package porekey.server;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import porekey.formats.po.Refusal;

/** A backup that was read to its end and found whole. */
record BackupFile(Path path, Manifest manifest) {
    private static final int LARGEST_MANIFEST = 1 << 20;

    interface TableReader {
        void read(String table, InputStream rows) throws IOException, SQLException;
    }

    static BackupFile verify(Path path) throws IOException, SQLException {
        if (!Files.isRegularFile(path)) {
            throw refusal(path, "no such file.");
        }
        try {
            var backup = new BackupFile(path, readManifest(path));
            backup.forEachTable((table, rows) -> rows.transferTo(OutputStream.nullOutputStream()));
            return backup;
        } catch (ZipException | EOFException | JacksonException | IllegalArgumentException e) {
            throw damaged(path);
        }
    }

    /** As a stream and not a ZipFile, which would not check the checksums. */
    void forEachTable(TableReader reader) throws IOException, SQLException {
        try (ZipInputStream zip = open(path)) {
            zip.getNextEntry();
            for (String table : manifest.tables().keySet()) {
                if (!nextIs(zip, Manifest.entryOf(table))) {
                    throw damaged(path);
                }
                reader.read(table, zip);
            }
        }
    }

    Refusal refusal(String cause) {
        return refusal(path, cause);
    }

    private static Manifest readManifest(Path path) throws IOException {
        try (ZipInputStream zip = open(path)) {
            if (!nextIs(zip, Manifest.ENTRY)) {
                throw refusal(path, "this is not a porekey backup. Name a file that 'porekey backup' wrote.");
            }
            var json = new ObjectMapper();
            JsonNode manifest = json.readTree(zip.readNBytes(LARGEST_MANIFEST));
            if (manifest.path("format").asInt() > Manifest.FORMAT) {
                throw newer(path, manifest.path("porekey").asText());
            }
            if (!manifest.path("tables").isObject()
                    || !manifest.path("sequences").isObject()
                    || manifest.path("schema").asInt() < 1) {
                throw damaged(path);
            }
            return json.treeToValue(manifest, Manifest.class);
        }
    }

    static Refusal newer(Path path, String version) {
        return refusal(path, "a newer porekey (" + version + ") made this backup. Restore it with that version.");
    }

    private static boolean nextIs(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        return entry != null && entry.getName().equals(name);
    }

    private static ZipInputStream open(Path path) throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(path), 1 << 16));
    }

    private static Refusal damaged(Path path) {
        return refusal(path, "this backup is damaged or cut short. Use another copy.");
    }

    private static Refusal refusal(Path path, String cause) {
        return new Refusal("bad-backup", path.toString(), 0, cause);
    }
}
