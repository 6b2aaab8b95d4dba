/** What the exercises on graphs, flows and matchings share: names for nodes, and lists of them. */
package pivotlab.exercise.nodes;
