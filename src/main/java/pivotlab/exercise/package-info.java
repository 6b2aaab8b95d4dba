/** The contract of an exercise type: its problems, their figures, and their marks. Each type is a sub-package. */
package pivotlab.exercise;
