/**
 * Lines, sheets, settings and solvers' files, and the typed numbers and expressions that an answer is read into.
 */
package pivotlab.syntax;
