/** The cube on which the largest-coefficient rule visits every vertex. */
package pivotlab.exercise.kleeminty;
