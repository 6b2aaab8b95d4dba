/** Prove that a program is optimal at a point, infeasible or unbounded. */
package pivotlab.exercise.certificate;
