/** What the types that pivot share: drawing a program, working its steps, and marking a student's steps. */
package pivotlab.exercise.pivoting;
