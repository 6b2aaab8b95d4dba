/** The assignment problem: its potentials, its bases, and its relaxation with three indices. */
package pivotlab.exercise.assignment;
