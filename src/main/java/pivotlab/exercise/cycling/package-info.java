/** A cycle of the simplex method, and the escape from it by Bland's rule. */
package pivotlab.exercise.cycling;
