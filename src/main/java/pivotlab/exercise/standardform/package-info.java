/** Rewrite any program in a standard form, and state the substitutions. */
package pivotlab.exercise.standardform;
