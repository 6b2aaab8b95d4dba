package pivotlab.exercise.pivoting;

import java.util.List;
import java.util.stream.Stream;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;

/** What a handout calls the slack variables. A sheet may use any of the three names. */
public enum Slacks {
    W,
    X,
    S;

    public List<Variable> of(LinearProgram program) {
        int offset = this == X ? program.width() : 0;
        int count = offset + program.height();
        return Variable.numbered(Node.spelling(this), count).subList(offset, count);
    }

    /** The program's variables and then its slacks, under all their names. */
    public Names names(LinearProgram program) {
        return names(
                program,
                Stream.concat(program.variables().stream(), of(program).stream())
                        .toList());
    }

    /** These variables, with the program's slacks among them under all their names. */
    public Names names(LinearProgram program, List<Variable> variables) {
        List<Variable> slacks = of(program);
        Names names = Names.of(variables);
        for (Slacks other : values()) {
            List<Variable> spellings = other.of(program);
            for (int i = 0; i < slacks.size(); i++) {
                if (variables.contains(slacks.get(i))) {
                    names.alias(spellings.get(i).name(), slacks.get(i));
                }
            }
        }
        return names;
    }
}
