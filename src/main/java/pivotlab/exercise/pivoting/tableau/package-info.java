/** Reads and judges one written tableau or dictionary: which pivot gave it, where it is wrong, and why. */
@API(status = API.Status.INTERNAL)
package pivotlab.exercise.pivoting.tableau;

import org.apiguardian.api.API;
