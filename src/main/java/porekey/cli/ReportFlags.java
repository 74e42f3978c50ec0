package porekey.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import porekey.intake.AtomicFiles;
import porekey.intake.Intake;
import porekey.pack.PackArchive;
import porekey.pack.PackMaker;
import porekey.pack.PackPart;
import porekey.rekey.Result;
import porekey.report.ReportFormat;
import porekey.report.SourceLanguage;
import porekey.report.TranslationMemory;
import porekey.report.VendorPack;

/** The options that write more than the catalogs. */
final class ReportFlags {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a report: .json, .html, .xlsx, or .csv for the key map. May be repeated.")
    List<Path> reports = new ArrayList<>();

    @Option(
            names = "--vendor-pack",
            paramLabel = "FILE.zip",
            description = "Write what still needs translating, with word counts.")
    @Nullable
    Path vendorPack;

    @Mixin
    PackFlags packFlags;

    @Option(
            names = "--tmx",
            paramLabel = "FILE",
            description = "Write the finished translations as a translation memory.")
    @Nullable
    Path memory;

    /** Before any work, so that a bad call writes nothing. */
    void check(CommandLine command, List<@Nullable Path> inputs) throws IOException {
        for (Path report : reports) {
            if (ReportFormat.of(report.toString()).isEmpty()) {
                throw new ParameterException(
                        command, "--report " + report + " must end in .json, .html, .xlsx or .csv.");
            }
            refuseIfAmong(inputs, "--report", report, command);
        }
        if (packFlags.sourceLanguage != null) {
            SourceLanguage.checked(packFlags.sourceLanguage);
        }
        if (memory != null) {
            refuseIfAmong(inputs, "--tmx", memory, command);
        }
        if (vendorPack == null && packFlags.anyGiven()) {
            throw new ParameterException(command, "--pack-format, --pack-language and --reference need --vendor-pack.");
        }
        if (vendorPack != null) {
            if (!Intake.isArchive(vendorPack.toString())) {
                throw new ParameterException(command, "--vendor-pack " + vendorPack + " must end in .zip.");
            }
            refuseIfAmong(inputs, "--vendor-pack", vendorPack, command);
        }
    }

    /** Before any output is written, for the same reason. */
    void checkLanguages(Result result) {
        if (vendorPack != null && packFlags.anyGiven()) {
            PackMaker.check(result, packFlags.order(vendorPack));
        }
    }

    void write(Result result) throws IOException {
        for (Path report : reports) {
            ReportFormat format = ReportFormat.of(report.toString()).orElseThrow();
            AtomicFiles.replace(report, out -> format.write(result, out));
        }
        if (memory != null) {
            String language = SourceLanguage.of(result, packFlags.sourceLanguage);
            AtomicFiles.replace(memory, out -> TranslationMemory.write(result, language, out));
        }
        if (vendorPack != null && packFlags.anyGiven()) {
            List<PackPart> parts = new PackMaker(result, packFlags.order(vendorPack), PackMaker.Records.NONE).parts();
            AtomicFiles.replace(vendorPack, out -> PackArchive.write(parts, out));
        } else if (vendorPack != null) {
            AtomicFiles.replace(vendorPack, out -> VendorPack.writeZip(result, out));
        }
    }

    private static void refuseIfAmong(List<@Nullable Path> inputs, String option, Path file, CommandLine command)
            throws IOException {
        for (Path input : inputs) {
            if (input != null && Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
                throw new ParameterException(
                        command, option + " " + file + " would replace a file that this call reads. Name another.");
            }
        }
    }
}
