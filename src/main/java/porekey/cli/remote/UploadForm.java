package porekey.cli.remote;

import com.github.mizosoft.methanol.MediaType;
import com.github.mizosoft.methanol.MultipartBodyPublisher;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.intake.Sha256;

/** An upload. Its files are copied to a temporary folder, so that a retry sends the very same bytes. */
final class UploadForm implements AutoCloseable {
    private final MultipartBodyPublisher.Builder parts = MultipartBodyPublisher.newBuilder();
    private final Sha256 digest = new Sha256();
    private final Path copies = Files.createTempDirectory("porekey-upload");
    private int files;

    UploadForm() throws IOException {}

    /** Left out if the value is null. */
    void field(String name, @Nullable Object value) {
        if (value != null) {
            digest.add(name).add(value.toString());
            parts.textPart(name, value);
        }
    }

    /** Throws a refusal, and adds nothing, if the file cannot be read to its end. */
    void file(String name, InputFile file) throws IOException {
        String content = Fingerprint.of(file).sha256();
        digest.add(name).add(file.path()).add(content);
        Path copy = copies.resolve(String.valueOf(files++));
        try (InputStream in = file.content().open()) {
            Files.copy(in, copy);
        }
        // As browsers write them, which is what the service reads.
        String fileName = file.path().replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A");
        parts.formPart(name, fileName, HttpRequest.BodyPublishers.ofFile(copy), MediaType.APPLICATION_OCTET_STREAM);
    }

    /** The same for two forms with the same fields and files, and the same further fact. Ask once. */
    String digestWith(String fact) {
        return digest.add(fact).hex();
    }

    MultipartBodyPublisher body() {
        return parts.build();
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(copies);
    }
}
