package porekey.project;

import java.time.Instant;
import porekey.match.RuleSet;

/** A project's rule set as someone saved it. Versions count from 1, which has the defaults. */
public record RuleVersion(int version, RuleSet rules, String author, Instant createdAt) {}
