/** Turn a story into a program. The stories are in the specs, so that instructors can add their own. */
package pivotlab.exercise.modelling;
