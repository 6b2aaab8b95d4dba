package pivotlab.exercise.modelling;

import java.util.List;
import pivotlab.lp.Variable;

/**
 * What the handout shows: everything but the model.
 *
 * @param table rows of cells, the header first; there may be none
 */
record Story(List<String> paragraphs, List<List<String>> table, List<Meaning> variables) {
    /** A variable, and the words that complete "x1 is ...". */
    record Meaning(Variable variable, String text) {}

    List<Variable> names() {
        return variables.stream().map(Meaning::variable).toList();
    }
}
