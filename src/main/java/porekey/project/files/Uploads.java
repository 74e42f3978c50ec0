package porekey.project.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import porekey.database.Sql;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.problem.Rejection;
import porekey.project.ProjectLocks;

/**
 * The bytes of files as they came, kept once for each project, and never more than a piece of them in memory. Whoever
 * adds or collects holds the project's {@link ProjectLocks.Part#FILES} lock, so that no upload is collected between
 * being found and being referred to.
 */
@ApplicationScoped
public class Uploads {
    private static final int CHUNK_BYTES = 1 << 20;

    private final Sql sql;

    Uploads(Sql sql) {
        this.sql = sql;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Upload add(long projectId, InputFile file, Fingerprint print) {
        UploadRow known = UploadRow.find("projectId = ?1 and sha256 = ?2", projectId, print.sha256())
                .firstResult();
        if (known != null) {
            return known.toUpload();
        }
        var row = new UploadRow();
        row.projectId = projectId;
        row.sha256 = print.sha256();
        row.size = print.size();
        row.lines = print.lines();
        row.outline = print.outline();
        row.persistAndFlush();
        try (InputStream in = file.content().open()) {
            for (int position = 0; position < chunks(print); position++) {
                sql.update("insert into upload_chunk values (?, ?, ?)", row.id, position, in.readNBytes(CHUNK_BYTES));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return row.toUpload();
    }

    public InputFile read(StoredFile file) {
        return new InputFile(file.path(), file.name(), file.upload().print().size(), () -> open(file.upload()));
    }

    /** Its failures are unchecked: an outage of the database must never pass for an unreadable file. */
    private InputStream open(Upload upload) {
        return new InputStream() {
            private InputStream chunk = InputStream.nullInputStream();
            private int next;

            @Override
            public int read() throws IOException {
                return unread().read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return unread().read(into, offset, length);
            }

            private InputStream unread() throws IOException {
                if (chunk.available() == 0 && next < chunks(upload.print())) {
                    chunk = new ByteArrayInputStream(chunk(upload.id(), next++));
                }
                return chunk;
            }
        };
    }

    private static int chunks(Fingerprint print) {
        return (int) ((print.size() + CHUNK_BYTES - 1) / CHUNK_BYTES);
    }

    /** Deletes the uploads that neither a run nor the project's stored files refer to. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void collect(long projectId) {
        UploadRow.flush();
        sql.update("""
                delete from upload where project_id = ?
                and not exists (select from stored_file where upload_id = upload.id)
                and not exists (select from run_file where upload_id = upload.id)""", projectId);
    }

    private byte[] chunk(long uploadId, int position) {
        List<byte[]> found = sql.query(
                "select bytes from upload_chunk where upload_id = ? and position = ?",
                row -> row.getBytes(1),
                uploadId,
                position);
        if (found.isEmpty()) {
            throw Rejection.notFound("Someone deleted this file while it was being read.");
        }
        return found.get(0);
    }
}
