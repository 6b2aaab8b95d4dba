package pivotlab.testing;

import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.syntax.Section;

/**
 * What the contract suite needs to know about a type, worked out without the type's own marker or generator. The
 * suite finds it by name: {@code FooType} has a public {@code FooOracle} in its package.
 */
public interface Oracle {
    /** Asserts that a drawn problem meets what its spec states, and that the model answer is right. */
    void checkDraw(Section options, Section random, Problem problem);

    /** Whether a model answer is still right after one number of this entry was changed. */
    boolean isAlsoRight(Problem problem, ModelEntry changed);
}
