package pivotlab.exercise.sensitivity;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.lp.Variable;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.EquationReader;
import pivotlab.syntax.LinearForm;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads rates, which may stand in the numbers that they move: {@code x1 = 2 + 2t, x2 = 3 - t}. */
final class TypedRates {
    private static final Variable STEP = new Variable("t");
    private static final Pattern MENTIONS_STEP = Pattern.compile("(?<![\\p{L}^])t\\b");
    private static final Pattern CELL = Pattern.compile("(?:(\\p{L}\\w*+)(?:\\(t\\))?\\h*+[=:])?([^=:]*+)");

    private TypedRates() {}

    /** {@code present} holds the numbers as they are at t = 0. */
    static List<Numeral> read(Passage passage, Names names, Vector present) {
        if (!MENTIONS_STEP.matcher(passage.text()).find()
                || names.find(STEP.name()).isPresent()) {
            return VectorReader.read(passage, names, present.size()).entries();
        }
        StringJoiner rates = new StringJoiner("; ");
        StringJoiner constants = new StringJoiner("; ");
        String list =
                passage.text().replaceFirst("[,;]$", "").replaceFirst("(?s)^[(\\[]([^()\\[\\]]*+)[)\\]]\\.?$", "$1");
        for (String text : list.split("[,;\\n]\\s*+", -1)) {
            Matcher cell = CELL.matcher(text.strip());
            if (!cell.matches()) {
                throw inDoubt();
            }
            String label = cell.group(1) == null ? "" : cell.group(1) + " = ";
            LinearForm form = EquationReader.combination(Passage.of(cell.group(2)), Names.of(List.of(STEP)));
            rates.add(label + form.coefficient(STEP));
            constants.add(label + form.constant());
        }
        // Any other constant may be a rate that has lost its t.
        List<Numeral> atZero = VectorReader.read(Passage.of(constants.toString()), names, present.size())
                .entries();
        if (!Numeral.values(atZero).isZero() && !Decimals.ANY.accepts(atZero, present)) {
            throw inDoubt();
        }
        return VectorReader.read(Passage.of(rates.toString()), names, present.size())
                .entries();
    }

    private static Unreadable inDoubt() {
        return new Unreadable(
                "cannot tell which numbers are the rates; give only the number that multiplies t in each");
    }
}
