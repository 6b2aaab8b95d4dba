package pivotlab.exercise.written;

import pivotlab.exercise.Draw;
import pivotlab.exercise.ExerciseType;
import pivotlab.exercise.Generator;
import pivotlab.exercise.Problem;
import pivotlab.exercise.WrittenPart;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;

/** The {@code written} exercise. */
public final class WrittenType implements ExerciseType {
    @Override
    public String name() {
        return "written";
    }

    @Override
    public Problem given(Section options, Section given) {
        return new WrittenProblem(WrittenPart.read(given, Rational.ONE, Field::text));
    }

    @Override
    public Generator random(Section options, Section random) {
        Placeholders numbers = Placeholders.read(random.get("numbers", "{n: 5..99}"));
        // One trial reading, so that a mistake in any text is told now and not during a draw.
        WrittenPart trial = WrittenPart.read(random, Rational.ONE, numbers.lowest());
        if (trial.question()
                .equals(WrittenPart.read(random, Rational.ONE, numbers.highest())
                        .question())) {
            throw random.error(
                    "question", "`question` uses none of the drawn numbers; put one in as [=n], or use `given`");
        }
        return dice ->
                new Draw.Accepted(new WrittenProblem(WrittenPart.read(random, Rational.ONE, numbers.draw(dice))));
    }
}
