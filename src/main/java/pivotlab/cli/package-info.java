/** The commands: each parses its arguments, calls the packages above, and prints. */
package pivotlab.cli;
