package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.answer.WrittenProgram;
import pivotlab.exercise.Answer;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.MixtureJudge;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Outcome;
import pivotlab.lp.Relation;
import pivotlab.lp.Sign;
import pivotlab.lp.Solver;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Names;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Marks a player's program, and names its mistake by trying the mend for each. */
final class ProgramMarker {
    static final Mistake EXTRA_SIGN = new Mistake("extra-sign");
    static final Mistake MODEL = new Mistake("model");

    /** A student's program as a maximum, with the probabilities first, and the line of each constraint typed. */
    private record Model(LinearProgram program, List<Integer> lines) {}

    private record Mend(LinearProgram program, Mistake mistake, String message) {}

    private final Side side;
    private final Marking marking;
    private final StrategyMarker strategies;
    private final ProgramCheck check;

    ProgramMarker(Side side, Marking marking, StrategyMarker strategies) {
        this.side = side;
        this.marking = marking;
        this.strategies = strategies;
        check = new ProgramCheck(side);
    }

    Rational mark() {
        Optional<Answer<List<Model>>> answer = marking.single(
                new Slot<>(ProgramProblem.PROGRAM, ProgramProblem.MODEL.shape().map(this::readings)));
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        List<Model> readings = answer.get().value();
        if (readings.stream().distinct().map(Model::program).anyMatch(check::accepts)) {
            Judgement right = Judgement.correct("For every strategy, the best objective is what it makes sure of.");
            return marking.record(answer.get().entry(), right).credit();
        }
        Model model = readings.subList(readings.size() / 2, readings.size()).stream()
                .max(Comparator.comparing(each -> diagnose(each).credit()))
                .orElseThrow();
        Judgement judgement = diagnose(model).withCorrection(ProgramComparison.correction(side.program()));
        if (judgement.isNear() && Solver.solve(model.program()) instanceof Outcome.Optimal own) {
            strategies.carryValue(side.payment(own.value()));
            strategies.carry(
                    side.player(),
                    strategy -> ProgramCheck.bestFor(model.program(), strategy) instanceof Outcome.Optimal there
                            && there.value().equals(own.value()));
        }
        return marking.record(answer.get().entry(), judgement).credit();
    }

    /** The first half takes decimals at their word, and the second as the fractions that they stand for. */
    private List<Model> readings(WrittenProgram written) {
        List<List<Variable>> namings = namingsIn(written);
        return Stream.<Function<Numeral, Rational>>of(Numeral::value, marking.decimals()::simplest)
                .flatMap(valueOf -> namings.stream().map(names -> model(written, names, valueOf)))
                .toList();
    }

    private Model model(WrittenProgram written, List<Variable> probabilities, Function<Numeral, Rational> valueOf) {
        ProgramReader.Reading reading = written.over(probabilities).reading(valueOf);
        LinearProgram program = reading.program();
        if (program.width() == side.choices()) {
            throw new Unreadable("the program needs a variable such as v beside the probabilities");
        }
        List<Integer> unused =
                IndexLists.where(side.choices(), j -> program.column(j).isZero());
        if (unused.size() == side.choices() && program.height() > 0) {
            throw new Unreadable("cannot tell which variables are the probabilities; call them "
                    + side.probabilities().stream().map(Variable::name).collect(Collectors.joining(", ")));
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

    private Judgement diagnose(Model model) {
        LinearProgram program = model.program();
        for (Mend mend : mends(program)) {
            if (!mend.program().equals(program) && check.accepts(mend.program())) {
                return Judgement.slip(mend.mistake(), mend.message());
            }
        }
        Matrix gains = side.gains();
        if (gains.height() == gains.width()
                && new ProgramCheck(new Side(side.player(), gains.transpose())).accepts(program)) {
            return Judgement.slip(
                    Mistake.TRANSPOSED,
                    "Your constraints come from the " + side.player().line() + "s. Each should describe one reply of "
                            + "the opponent, which is a "
                            + side.player().opponent().line() + ".");
        }
        return compareRows(model, check.disagreement(program).orElseThrow());
    }

    private List<Mend> mends(LinearProgram program) {
        List<Sign> signed = new ArrayList<>(program.signs());
        List<Sign> freed = new ArrayList<>(program.signs());
        Collections.fill(signed.subList(0, side.choices()), Sign.NONNEGATIVE);
        for (int j : program.costs().support()) {
            freed.set(j, j < side.choices() ? freed.get(j) : Sign.FREE);
        }
        Vector total = side.total(program.width());
        List<Constraint> totalled = new ArrayList<>(program.constraints());
        totalled.removeIf(row -> row.coefficients().ratioTo(total).isPresent());
        totalled.add(new Constraint(total, Relation.EQUAL, Rational.ONE));
        LinearProgram reversed = program.withConstraints(program.constraints().stream()
                .map(row -> boundsPayment(row)
                        ? new Constraint(row.coefficients(), row.relation().reversed(), row.rightSide())
                        : row)
                .toList());
        String aim = side.player() == Player.ROW
                ? "The row player maximises a payment that she gets at least, whichever column is played."
                : "The column player minimises a payment that he makes at most, whichever row is played.";
        return List.of(
                new Mend(
                        program.withSigns(freed),
                        EXTRA_SIGN,
                        "The payment that a strategy makes sure of can have either sign, so leave its variable free."),
                new Mend(
                        program.withSigns(signed),
                        Mistake.MISSING_SIGN,
                        "A variable with no stated sign is free. Say that each probability is at least 0."),
                new Mend(
                        program.withConstraints(totalled),
                        MixtureJudge.WRONG_TOTAL,
                        "The program must make the probabilities add up to exactly 1."),
                new Mend(opposite(program), StrategyMarker.DIRECTION, "The objective goes the wrong way. " + aim),
                new Mend(reversed, StrategyMarker.DIRECTION, "The inequalities go the wrong way. " + aim),
                new Mend(opposite(reversed), StrategyMarker.DIRECTION, "The whole program goes the wrong way. " + aim));
    }

    private static LinearProgram opposite(LinearProgram program) {
        return program.withObjective(
                Goal.MAX,
                program.costs().negate(),
                program.objective().constant().negate());
    }

    private boolean boundsPayment(Constraint row) {
        Vector coefficients = row.coefficients();
        return !coefficients.slice(side.choices(), coefficients.size()).isZero();
    }

    /** A program that has the data of at least half the replies is a near miss, whatever else is amiss. */
    private Judgement compareRows(Model model, String fault) {
        Set<Integer> covered = new HashSet<>();
        List<Integer> foreignLines = new ArrayList<>();
        for (int i = 0; i < model.lines().size(); i++) {
            Constraint row = model.program().constraints().get(i);
            Vector data = row.coefficients().slice(0, side.choices());
            if (boundsPayment(row) && !data.isZero()) {
                // Writing 1 - p1 for p2 moves an entry of the matrix to the right side.
                Vector restored = data.addMultiple(row.rightSide().negate(), side.total(side.choices()));
                List<Integer> replies = IndexLists.where(
                        side.replies(),
                        reply -> Stream.of(data, restored)
                                .anyMatch(each ->
                                        each.ratioTo(side.gains().column(reply)).isPresent()));
                covered.addAll(replies);
                if (replies.isEmpty()) {
                    foreignLines.add(model.lines().get(i));
                }
            }
        }
        if (2 * covered.size() < side.replies() || foreignLines.size() > covered.size()) {
            return Judgement.wrong(MODEL, fault);
        }
        if (foreignLines.isEmpty()) {
            return Judgement.slip(MODEL, fault);
        }
        return Judgement.slip(
                Mistake.MISCOPIED,
                "The constraint on line " + foreignLines.get(0) + " has the entries of no "
                        + side.player().opponent().line() + " of the matrix. " + fault);
    }
}
