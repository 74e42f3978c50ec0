package porekey.run;

import java.util.List;
import java.util.stream.Stream;
import porekey.intake.Intake;
import porekey.po.Warning;

/**
 * What an upload held, or its project keeps, that is no part of its run.
 *
 * @param skipped the files of an archive that are no catalogs, and {@link Omissions}
 */
public record PassedOver(List<Warning> skipped, List<Intake.Refused> refused) {

    PassedOver and(List<Warning> omissions, List<Intake.Refused> more) {
        return new PassedOver(
                Stream.concat(skipped.stream(), omissions.stream()).toList(),
                Stream.concat(refused.stream(), more.stream()).toList());
    }
}
