/**
 * A sheet's lines to entries, and entries to values. A reader knows the shape that it expects and never the answer, so
 * it cannot favour a reading that happens to be right. Nothing here uses files or regular expressions.
 */
@API(status = API.Status.INTERNAL)
package pivotlab.answer;

import org.apiguardian.api.API;
