package pivotlab.answer;

import java.util.List;
import java.util.Map;

/** An objective, a constraint or a statement of signs, with the ranges that its line gives to indices. */
record Statement(Phrase phrase, Map<Character, List<Integer>> ranges) {
    int line() {
        return phrase.first().line();
    }

    Statement with(Phrase other) {
        return new Statement(other, ranges);
    }
}
