package pivotlab.answer;

import java.util.List;
import java.util.Optional;
import pivotlab.messages.Message;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Line;

/**
 * An entry that was found with no key. One that stands once is marked only if the problem asks for it.
 *
 * @param used the lines that it was taken from
 * @param doubt why it may not be what was meant
 */
public record Guess(Entry entry, List<Line> used, Optional<Message> doubt) {}
