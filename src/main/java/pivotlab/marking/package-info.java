/**
 * Decides whether an entry is right, carried forward, a near miss or unexplained, and what each is worth. A type says
 * what is valid, what an entry follows from and which mistakes to replay. Nothing here sees text or writes a sentence.
 */
@API(status = API.Status.INTERNAL)
package pivotlab.marking;

import org.apiguardian.api.API;
