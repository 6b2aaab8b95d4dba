/** The contract of an exercise type, and what all types share in drawing and marking. Each type is a sub-package. */
package pivotlab.exercise;
