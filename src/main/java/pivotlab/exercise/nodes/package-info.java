/** What the exercises on graphs, flows and matchings share: names for nodes, and a yes or no with its proof. */
package pivotlab.exercise.nodes;
