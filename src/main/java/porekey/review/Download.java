package porekey.review;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import porekey.access.Downloads;
import porekey.intake.AtomicFiles;

/** A file that is written while it is sent. */
public record Download(String name, String mediaType, AtomicFiles.Writing content) {

    public Response toResponse() {
        StreamingOutput body = out -> {
            var buffered = new BufferedOutputStream(out, 1 << 16);
            content.to(buffered);
            buffered.flush();
        };
        return Response.ok(body, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(name))
                .build();
    }
}
