/** Perfect matchings in a bipartite graph, and Hall's condition. */
package pivotlab.exercise.matching;
