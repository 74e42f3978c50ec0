package porekey.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import porekey.rekey.output.CatalogFile;
import porekey.rekey.output.OutputOptions;

/** Outputs as one ZIP, written as it goes. */
public final class OutputArchive {
    private OutputArchive() {}

    /** Leaves the stream open. After a failure the ZIP has no end, so that no reader takes it for whole. */
    public static void write(List<CatalogFile> files, OutputOptions options, OutputStream out) throws IOException {
        var zip = new SteadyZip(out);
        zip.setLevel(Deflater.BEST_SPEED);
        var buffered = new BufferedOutputStream(zip, 1 << 16);
        for (CatalogFile file : files) {
            zip.begin(file.path());
            file.write(options, buffered);
            buffered.flush();
        }
        zip.close();
    }
}
