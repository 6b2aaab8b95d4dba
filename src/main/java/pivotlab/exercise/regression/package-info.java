/** Fit a line y = a + b x by linear programming. A line is the vector (a, b); a residual is y less the line. */
package pivotlab.exercise.regression;
