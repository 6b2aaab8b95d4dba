/** The geometry of a program: its vertices, its basic solutions, and the sets that cannot be bases. */
package pivotlab.exercise.vertices;
