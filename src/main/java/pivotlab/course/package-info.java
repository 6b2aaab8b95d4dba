/** A course folder: its config, specs and roster, and the problems that have been issued. */
package pivotlab.course;
