/** Write a doubly stochastic matrix as a convex combination of permutation matrices. */
package pivotlab.exercise.birkhoff;
