package pivotlab.syntax;

import java.util.List;
import java.util.Map;
import pivotlab.answer.Shapes;

/**
 * Reads an answer that is one of a few words.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class WordReader {
    private WordReader() {}

    public static <T> T choice(Passage passage, Map<String, T> meanings, String expected) {
        try {
            return Shapes.choice(meanings, List.copyOf(meanings.keySet())).read(passage);
        } catch (Unreadable e) {
            throw new Unreadable("cannot read " + Unreadable.quote(passage.text()) + "; write " + expected);
        }
    }

    public static boolean yesOrNo(Passage passage, String property) {
        return Shapes.yesOrNo(property).read(passage);
    }

    public static boolean saysNone(Passage passage) {
        return Shapes.saysNone(passage);
    }
}
