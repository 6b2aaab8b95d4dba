/** Write the eta matrix of each pivot, and the inverse of the last basis matrix. */
package pivotlab.exercise.eta;
