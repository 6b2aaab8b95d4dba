/** Write the dual of a program. */
package pivotlab.exercise.dual;
