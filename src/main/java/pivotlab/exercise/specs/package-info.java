/** Reads the data of a spec, in the ways that several types share. */
@API(status = API.Status.INTERNAL)
package pivotlab.exercise.specs;

import org.apiguardian.api.API;
