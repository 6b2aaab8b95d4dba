/** First exercises on graphs: adjacency, breadth-first search, two-colouring, cycles and triangles. */
package pivotlab.exercise.graph;
