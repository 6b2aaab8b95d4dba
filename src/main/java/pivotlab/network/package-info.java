/** Graphs, flows and matchings. Nodes, rows and columns are counted from 0. */
package pivotlab.network;
