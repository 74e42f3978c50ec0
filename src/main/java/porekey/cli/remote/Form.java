package porekey.cli.remote;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import porekey.intake.Fingerprint;
import porekey.intake.InputFile;
import porekey.intake.Sha256;

/** A multipart body, built in a temporary file so that a retry sends the very same bytes. */
final class Form implements AutoCloseable {
    private final String boundary = "porekey-" + UUID.randomUUID();
    private final Sha256 digest = new Sha256();
    private final Path body = Files.createTempFile("porekey-upload", null);
    private final OutputStream out = new BufferedOutputStream(Files.newOutputStream(body));

    Form() throws IOException {}

    /** Left out if the value is null. */
    void field(String name, @Nullable Object value) throws IOException {
        if (value != null) {
            digest.add(name).add(value.toString());
            write(head(name) + "\r\n\r\n" + value + "\r\n");
        }
    }

    /** Throws a refusal, and adds nothing, if the file cannot be read to its end. */
    void file(String name, InputFile file) throws IOException {
        String content = Fingerprint.of(file).sha256();
        digest.add(name).add(file.path()).add(content);
        String fileName = file.path().replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A");
        write(head(name) + "; filename=\"" + fileName + "\"\r\nContent-Type: application/octet-stream\r\n\r\n");
        try (InputStream in = file.content().open()) {
            in.transferTo(out);
        }
        write("\r\n");
    }

    /** The same for two forms with the same fields and files, and the same further fact. Ask once. */
    String digestWith(String fact) {
        return digest.add(fact).hex();
    }

    String contentType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    Path finish() throws IOException {
        write("--" + boundary + "--\r\n");
        out.close();
        return body;
    }

    @Override
    public void close() throws IOException {
        out.close();
        Files.deleteIfExists(body);
    }

    private String head(String name) {
        return "--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + name + "\"";
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
