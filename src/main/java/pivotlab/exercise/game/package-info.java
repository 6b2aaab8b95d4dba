/** Solve a zero-sum game: from its matrix, by its program, by dominance, from a family of rows, or in poker. */
package pivotlab.exercise.game;
