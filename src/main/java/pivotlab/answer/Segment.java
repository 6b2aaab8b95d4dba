package pivotlab.answer;

import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Line;

/**
 * The lines from one key up to the next.
 *
 * @param slot empty for the lines before the first key, and for those under a label such as {@code check:}
 * @param opening the line of the key, whole
 * @param lines its first is what follows the key on that line, which may be nothing
 * @param byName whether the key is the entry's own name with a colon, and so is surely a key
 */
record Segment(Optional<Slot<?>> slot, Line opening, List<Line> lines, boolean byName) {}
