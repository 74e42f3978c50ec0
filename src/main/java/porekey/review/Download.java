package porekey.review;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import org.apache.commons.io.output.ProxyOutputStream;
import porekey.access.http.DownloadNames;
import porekey.intake.AtomicFiles;
import porekey.problem.BrokenOff;

/** A file that is written while it is sent. */
public record Download(String name, String mediaType, AtomicFiles.Writing content) {

    public Response toResponse() {
        StreamingOutput body = out -> {
            var toCaller = new ProxyOutputStream(out) {
                @Override
                protected void handleIOException(IOException failure) throws IOException {
                    throw new BrokenOff(failure);
                }
            };
            var buffered = new BufferedOutputStream(toCaller, 1 << 16);
            content.to(buffered);
            buffered.close();
        };
        return Response.ok(body, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, DownloadNames.attachment(name))
                .build();
    }
}
