/** Runs the FreeMarker templates, and shows them the model. */
@API(status = API.Status.INTERNAL)
package pivotlab.render.template;

import org.apiguardian.api.API;
