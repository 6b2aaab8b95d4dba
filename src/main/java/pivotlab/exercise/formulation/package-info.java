/** What the types share whose answer is a whole program: reading it, and finding where it departs from the one due. */
package pivotlab.exercise.formulation;
