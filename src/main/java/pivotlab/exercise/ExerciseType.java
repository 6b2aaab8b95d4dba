package pivotlab.exercise;

import pivotlab.syntax.Section;

/**
 * A kind of exercise. Its wording is in {@code templates/types/NAME.ftl}.
 *
 * <p>Both methods read the type's options from the top of the spec. Any key that they do not ask for is refused
 * afterwards, and a setting that cannot work is refused through {@link Section#error}.
 */
public interface ExerciseType {
    /** What a spec writes after {@code type:}. */
    String name();

    Problem given(Section options, Section given);

    Generator random(Section options, Section random);
}
