/** The revised simplex method, and two questions about keeping its basis factorised. */
package pivotlab.exercise.revised;
