package porekey.run;

import java.util.List;
import porekey.formats.po.Warning;
import porekey.intake.Intake;

/**
 * What an upload held that is no part of its run, or not as it came.
 *
 * @param skipped the files of an archive that are no catalogs, and the drops that went to another path
 */
public record PassedOver(List<Warning> skipped, List<Intake.Refused> refused) {}
