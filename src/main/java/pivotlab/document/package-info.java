/**
 * Any handed-in file to blocks: headings, paragraphs, formulas, tables, and a mark for whatever cannot be read. Nothing
 * here knows what an answer looks like.
 */
@API(status = API.Status.INTERNAL)
package pivotlab.document;

import org.apiguardian.api.API;
