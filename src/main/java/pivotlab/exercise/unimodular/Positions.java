package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;
import pivotlab.syntax.VectorReader;

/** Reads row or column numbers, and unpacks them from bits. They are counted from 0. */
final class Positions {
    private Positions() {}

    /** {@code R2} and {@code c3} are numbers too, and below ten lines the digits may run together. */
    static List<Integer> read(Passage passage, int count) {
        String text = passage.text().replaceAll("(?i)\\b[rc](?=\\d)", "");
        boolean runTogether = text.matches("\\D*+\\d{2,}+\\D*+");
        if (runTogether && count < 10) {
            text = text.replaceAll("(?<=\\d)(?=\\d)", " ");
        }
        List<Integer> numbers = VectorReader.wholeNumbers(Passage.of(text));
        if (numbers.stream().anyMatch(number -> number > Math.max(count, 10))) {
            throw new Unreadable(
                    Unreadable.quote(passage.text()) + " may have numbers run together; put commas between them");
        }
        return numbers.stream().map(number -> number - 1).toList();
    }

    static List<Integer> ofBits(int bits) {
        List<Integer> positions = new ArrayList<>();
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            positions.add(Integer.numberOfTrailingZeros(rest));
        }
        return positions;
    }
}
