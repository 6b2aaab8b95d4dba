/** Sets wording, formulas and tables as LaTeX, HTML or text. */
@API(status = API.Status.INTERNAL)
package pivotlab.render.typeset;

import org.apiguardian.api.API;
