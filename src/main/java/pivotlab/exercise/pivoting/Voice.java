package pivotlab.exercise.pivoting;

import pivotlab.lp.Notation;

/**
 * The words in which a message speaks of the student's work.
 *
 * @param noun what the student writes, such as "tableau"
 * @param state what is or is not optimal
 * @param improving the sign of an objective coefficient that lets its variable enter
 * @param verb what a good pivot does to the objective: "raise" or "lower"
 */
public record Voice(String noun, String state, String improving, String verb) {
    static Voice of(Notation notation) {
        String noun = Board.stateKey(notation).name();
        return new Voice(noun, noun, notation.hasZColumn() ? "negative" : "positive", "raise");
    }
}
