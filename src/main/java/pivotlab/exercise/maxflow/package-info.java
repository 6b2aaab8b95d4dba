/** Maximum flows by augmenting paths, minimum cuts, and the labelling that finds both. */
package pivotlab.exercise.maxflow;
