/** The dual simplex method, from the slack basis or after a constraint is added to a solved program. */
package pivotlab.exercise.dualsimplex;
