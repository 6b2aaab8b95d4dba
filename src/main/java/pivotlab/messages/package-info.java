/**
 * What a student is told about an answer. Code names a sentence by its id, and the words are in the bundles under
 * {@code src/main/resources/pivotlab/messages}, one for each first word of an id.
 */
@API(status = API.Status.INTERNAL)
package pivotlab.messages;

import org.apiguardian.api.API;
