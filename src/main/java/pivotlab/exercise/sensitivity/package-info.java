/** Read from an optimal state what a change to the program's data would do. */
package pivotlab.exercise.sensitivity;
