/** Solve a program in standard form by the simplex method. */
package pivotlab.exercise.simplex;
