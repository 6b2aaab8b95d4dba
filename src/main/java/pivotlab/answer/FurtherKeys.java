package pivotlab.answer;

import java.util.Optional;
import pivotlab.syntax.Key;

/** Finds a second key on a line, as in "a = 7/2, b = 2". */
record FurtherKeys(Keys keys, Slot<?> open, Phrase value, int lineIndex) {
    private static final int MOST_WORDS_IN_A_KEY = 3;

    /** Where the next key starts within the value; its size if none does. */
    int start() {
        if (open.key().shape() == Key.Shape.EQUATIONS) {
            return value.size();
        }
        for (int sign = value.skip(0); sign < value.size(); sign = value.skip(sign)) {
            int words = value.get(sign).isOneOf(":=") ? MOST_WORDS_IN_A_KEY : 0;
            for (int start = Math.max(1, sign - words); start < sign; start++) {
                if (value.get(start).isWord()
                        && isApart(start)
                        && KeyedLine.of(value.after(start - 1))
                                .filter(this::isKey)
                                .isPresent()) {
                    return start;
                }
            }
        }
        return value.size();
    }

    /** After a mere space a name may still belong to the value, as in "max z = 23" and "B^-1 b = (2, 3)". */
    private boolean isApart(int start) {
        Token before = value.get(start - 1);
        if (before.separates() || before.isOneOf(".|")) {
            return true;
        }
        if (value.get(start).isTight()) {
            return false;
        }
        if (before.closes() && Tuples.isList(value.slice(value.partner(start - 1), start))) {
            // Two matrices may stand side by side, each after its name.
            return true;
        }
        boolean isOneWord =
                start == 1 && before.isEnglish() && !before.isIn(Statements.GOALS) && !before.isIn(Words.NEUTRAL);
        boolean endsValue = before.hasDigit() || before.closes() || isOneWord || before.is("optimal");
        return endsValue && !value.get(start - 3).is("^") && open.key().shape() == Key.Shape.LINE;
    }

    private boolean isKey(KeyedLine next) {
        Optional<Slot<?>> slot = keys.slotOf(next).filter(found -> !next.isMemberOf(found));
        if (slot.isEmpty() || next.sign() == KeyedLine.Sign.NONE) {
            return false;
        }
        if (next.sign() == KeyedLine.Sign.COLON) {
            return !next.isSymbol() || next.isNameOf(slot.get()) || !keys.isWorking(slot.get(), next, lineIndex);
        }
        // In "x: x = 1, y = 2" the letters are coordinates, whatever the keys. A point may have its value beside it.
        boolean isCoordinate = next.name().equals("y")
                && value.first().is("x")
                && !value.get(2).opens();
        boolean isInPoints =
                open.key().shape() == Key.Shape.MATRIX && open.shape().height() == 0;
        return !slot.get().equals(open) && !isCoordinate && !isInPoints && !keys.isWorking(slot.get(), next, lineIndex);
    }
}
