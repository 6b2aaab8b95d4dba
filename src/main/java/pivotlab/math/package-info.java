/** Exact numbers, vectors and matrices. Indices count from 0. */
package pivotlab.math;
