package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.List;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws one column that rises with b and one that falls, so that the row player has to mix. */
record FamilyGenerator(Range rows, Family.Shape shape, MaxDenominator maxDenominator) implements Generator {
    private static final Range CURVATURE = new Range(1, 2);
    private static final Range OVERHANG = new Range(0, 3);
    private static final Range SHIFT = new Range(-15, 15);

    static FamilyGenerator read(Section random) {
        return new FamilyGenerator(
                random.range("rows", new Range(6, 9), 4, 20),
                random.choice("shape", Family.Shape.EITHER),
                MaxDenominator.readForWeights(random, 20));
    }

    @Override
    public int patience() {
        return 10_000;
    }

    @Override
    public Draw draw(Dice dice) {
        boolean convex = shape == Family.Shape.EITHER ? dice.lot(2) == 0 : shape == Family.Shape.CONVEX;
        int count = dice.in(rows);
        List<Integer> turns = List.of(1 - dice.in(OVERHANG), count + dice.in(OVERHANG));
        List<Vector> columns = new ArrayList<>();
        for (int index : dice.distinct(2, 2)) {
            long turn = turns.get(index);
            Vector square = Vector.of(Rational.ONE, Rational.of(-2 * turn), Rational.of(turn * turn + dice.in(SHIFT)));
            columns.add(square.scale(Rational.of(convex ? dice.in(CURVATURE) : -dice.in(CURVATURE))));
        }
        FamilyProblem problem = FamilyProblem.of(new Family(new Matrix(columns), count));
        return MatrixGenerator.flaw(problem.game(), 2, maxDenominator).orElse(new Draw.Accepted(problem));
    }
}
