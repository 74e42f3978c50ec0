package porekey.project;

/** Bytes that a project keeps. */
public record Upload(long id, Fingerprint print) {}
