/** Decide whether a matrix is totally unimodular, or a polyhedron integral, and prove it. */
package pivotlab.exercise.unimodular;
