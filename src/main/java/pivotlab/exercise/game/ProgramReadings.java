package pivotlab.exercise.game;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pivotlab.answer.WrittenProgram;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Relation;
import pivotlab.lp.Variable;
import pivotlab.math.IndexLists;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** The ways in which a written program can be taken as a player's. */
record ProgramReadings(Side side, Decimals decimals) {
    /** A student's program as a maximum, with the probabilities first, and the line of each constraint typed. */
    record Model(LinearProgram program, List<Integer> lines) {}

    /** The first half takes decimals at their word, and the second as the fractions that they stand for. */
    List<Model> of(WrittenProgram written) {
        List<List<Variable>> namings = namingsIn(written);
        return Stream.<Function<Numeral, Rational>>of(Numeral::value, decimals::simplest)
                .flatMap(valueOf -> namings.stream().map(names -> model(written, names, valueOf)))
                .toList();
    }

    private Model model(WrittenProgram written, List<Variable> probabilities, Function<Numeral, Rational> valueOf) {
        ProgramReader.Reading reading = written.over(probabilities).reading(valueOf);
        LinearProgram program = reading.program();
        if (program.width() == side.choices()) {
            throw new Unreadable(Message.of("game.needs-payment"));
        }
        List<Integer> unused =
                IndexLists.where(side.choices(), j -> program.column(j).isZero());
        if (unused.size() == side.choices() && program.height() > 0) {
            throw new Unreadable(Message.of("game.which-probabilities", Message.joined(side.probabilities(), ", ")));
        }
        Rational sign = program.goal().sign();
        LinearProgram model = program.withObjective(
                Goal.MAX,
                program.costs().scale(sign),
                program.objective().constant().multiply(sign));
        // A student may write 1 - p1 in place of p2.
        if (unused.size() == 1) {
            model = model.plus(new Constraint(side.total(model.width()), Relation.EQUAL, Rational.ONE));
        }
        return new Model(model, reading.lines());
    }

    /** The handout's names for the probabilities, unless the student has used another letter throughout. */
    private List<List<Variable>> namingsIn(WrittenProgram written) {
        LinearProgram program = written.exact().program();
        List<Variable> typed = program.variables();
        Names used = Names.of(typed);
        if (side.probabilities().stream()
                .anyMatch(name -> used.find(name.name()).isPresent())) {
            return List.of(side.probabilities());
        }
        if (side.choices() == 2 && typed.size() == 2 && program.costs().countNonzero() == 1) {
            // With p and 1 - p, nothing says which of the two lines has p. No student can type the other's name.
            Variable lone = typed.get(program.costs().get(0).isZero() ? 0 : 1);
            Variable rest = new Variable("1 - " + lone.name());
            return List.of(List.of(lone, rest), List.of(rest, lone));
        }
        List<List<Variable>> families = typed.stream()
                .map(variable -> Variable.numbered(variable.stem(), side.choices()))
                .filter(typed::containsAll)
                .distinct()
                .toList();
        return List.of(families.size() == 1 ? families.get(0) : side.probabilities());
    }
}
