/** Reads the files of other solvers: CPLEX's LP format, and MPS. */
@API(status = API.Status.INTERNAL)
package pivotlab.syntax.solverfile;

import org.apiguardian.api.API;
