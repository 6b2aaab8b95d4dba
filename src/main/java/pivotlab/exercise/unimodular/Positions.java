package pivotlab.exercise.unimodular;

import java.util.ArrayList;
import java.util.List;

/** Unpacks row or column numbers from bits. They are counted from 0. */
final class Positions {
    private Positions() {}

    static List<Integer> ofBits(int bits) {
        List<Integer> positions = new ArrayList<>();
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            positions.add(Integer.numberOfTrailingZeros(rest));
        }
        return positions;
    }
}
