package pivotlab.exercise.revised;

import java.util.List;
import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.MaxDenominator;
import pivotlab.exercise.pivoting.Difficulty;
import pivotlab.exercise.pivoting.PrimalSimplex;
import pivotlab.exercise.pivoting.ProgramShape;
import pivotlab.exercise.pivoting.SlackForm;
import pivotlab.exercise.pivoting.Slacks;
import pivotlab.exercise.pivoting.Status;
import pivotlab.lp.Constraint;
import pivotlab.lp.Goal;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Relation;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws a program, and a feasible basis that is so many pivots from the end. */
record IterationGenerator(
        Variant variant, Slacks slacks, PivotRule rule, Form form, ProgramShape shape, Difficulty difficulty)
        implements Generator {
    /** How the program is written. */
    enum Form {
        /** A maximum with "at most" rows. */
        INEQUALITY,
        /** A minimum with equalities. */
        EQUALITY
    }

    private static final Range BASIC_VALUES = new Range(1, 5);

    static IterationGenerator read(Variant variant, Slacks slacks, PivotRule rule, Section random) {
        Form form = random.choice("form", Form.INEQUALITY);
        ProgramShape shape = ProgramShape.read(random, form == Form.EQUALITY ? 5 : 3);
        if (form == Form.EQUALITY && shape.variables() < shape.constraints() + 2) {
            throw random.error(
                    "variables",
                    "`form: equality` needs at least two more variables than constraints; raise `variables`");
        }
        int pivots = variant == Variant.ETA_FILE ? 2 : 1;
        Difficulty usual = new Difficulty(List.of(Status.OPTIMAL), new Range(pivots, pivots), new MaxDenominator(12));
        return new IterationGenerator(
                variant, slacks, rule, form, shape, Difficulty.read(random, usual, Status.OPTIMAL, Status.UNBOUNDED));
    }

    @Override
    public Draw draw(Dice dice) {
        return shape.attempt(
                dice, program -> form == Form.EQUALITY ? withEqualities(program, dice) : withSlacks(program, dice));
    }

    @Override
    public int patience() {
        return 1_500_000 / (shape.variables() * shape.constraints() + 2);
    }

    /** An eta file starts from the identity. The other variants join the path later, where B takes some solving. */
    private Draw withSlacks(LinearProgram program, Dice dice) {
        PivotPath whole = new PrimalSimplex(rule).path(Tableau.initial(program, slacks.of(program)));
        if (variant == Variant.ETA_FILE) {
            return checked(program, whole.first(), dice);
        }
        int skipped = whole.length()
                - difficulty.pivots().low()
                - dice.lot(difficulty.pivots().size());
        return skipped < 1
                ? new Draw.Rejected("pivots", "too few pivots")
                : checked(program, whole.tableaux().get(skipped), dice);
    }

    /** The right sides are made from a basic solution in small whole numbers. */
    private Draw withEqualities(LinearProgram drawn, Dice dice) {
        List<Integer> basis =
                dice.distinct(drawn.height(), drawn.width()).stream().sorted().toList();
        Vector x = Vector.of(drawn.width(), j -> Rational.of(basis.contains(j) ? dice.in(BASIC_VALUES) : 0));
        List<Constraint> rows = drawn.constraints().stream()
                .map(row -> new Constraint(
                        row.coefficients(), Relation.EQUAL, row.coefficients().dot(x)))
                .toList();
        LinearProgram program = drawn.withConstraints(rows).withObjective(Goal.MIN, drawn.costs(), Rational.ZERO);
        return new SlackForm(program, slacks)
                .at(basis)
                .map(start -> checked(program, start, dice))
                .orElse(new Draw.Rejected("coefficients", "dependent columns"));
    }

    private Draw checked(LinearProgram program, Tableau start, Dice dice) {
        PrimalSimplex simplex = new PrimalSimplex(rule);
        PivotPath path = simplex.path(start);
        if (path.cycles()) {
            return new Draw.Rejected("pivots", "a cycle");
        }
        boolean oneRow = path.length() > 1
                && path.last().basis().stream().filter(j -> !start.isBasic(j)).count() < 2;
        if (oneRow) {
            return new Draw.Rejected("pivots", "several pivots that change only one basic variable");
        }
        IterationProblem problem =
                new IterationProblem(new Algebra(variant, new SlackForm(program, slacks)), rule, path);
        return difficulty
                .check(problem.ending(), path.length(), dice)
                .or(() -> Difficulty.checkNoEarlierEnd(path, simplex))
                .or(() -> checkDeterminants(start))
                .or(() -> difficulty.checkEveryPath(start, simplex))
                .orElseGet(() -> new Draw.Accepted(problem));
    }

    /** The inverse and the multipliers may have larger denominators than the tableau, but none beyond det B. */
    private Optional<Draw> checkDeterminants(Tableau start) {
        Rational most = Rational.of(difficulty.maxDenominator().limit());
        if (variant == Variant.INTEGER && start.determinant().equals(Rational.ONE)) {
            return Difficulty.rejected("coefficients", "a first basis with d = 1");
        }
        return PivotPath.findReachable(start, rule, state -> most.isLessThan(state.determinant()))
                .flatMap(state -> Difficulty.rejected("max-denominator", "a larger determinant on some legal path"));
    }
}
