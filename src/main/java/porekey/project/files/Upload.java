package porekey.project.files;

import porekey.intake.Fingerprint;

/** Bytes that a project keeps. */
public record Upload(long id, Fingerprint print) {}
