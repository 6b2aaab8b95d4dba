/**
 * Bytes to text, and text to numbers, vectors, matrices, programs, sheets and settings. Readers know the shape that
 * they expect and never the answer, so they cannot favour a reading that happens to be right.
 */
package pivotlab.syntax;
