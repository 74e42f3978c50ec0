/** The pages of a project: its runs, uploads, stored files, rules, history and settings. */
@NullMarked
package porekey.web.project;

import org.jspecify.annotations.NullMarked;
