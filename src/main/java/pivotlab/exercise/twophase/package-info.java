/** Finding a first vertex, or proving that there is none, before the simplex method proper. */
package pivotlab.exercise.twophase;
