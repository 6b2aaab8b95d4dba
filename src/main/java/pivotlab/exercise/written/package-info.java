/** A proof or an explanation, which a person marks against a rubric. */
package pivotlab.exercise.written;
