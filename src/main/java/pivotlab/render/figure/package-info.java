/** Lays out plots and graphs, and places their labels. */
@API(status = API.Status.INTERNAL)
package pivotlab.render.figure;

import org.apiguardian.api.API;
