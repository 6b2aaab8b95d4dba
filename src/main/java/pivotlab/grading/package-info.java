/** Sheets and issued problems to results: for one sheet, and for a class. */
package pivotlab.grading;
