package pivotlab.exercise.simplex;

import java.math.BigInteger;
import java.util.Optional;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Draw;
import pivotlab.exercise.Generator;
import pivotlab.exercise.pivoting.Conventions;
import pivotlab.exercise.pivoting.Effort;
import pivotlab.exercise.pivoting.ProgramShape;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.PivotPath;
import pivotlab.lp.Tableau;
import pivotlab.syntax.Range;
import pivotlab.syntax.Section;

/** Draws programs until one has the path that the spec asks for. The cheapest checks come first. */
record SimplexGenerator(
        Conventions method,
        ProgramShape shape,
        Range pivots,
        int shortestPath,
        int maxDenominator,
        int maxNumerator,
        Ending outcome,
        boolean degenerate,
        Optima optima)
        implements Generator {
    private static final int UNLIMITED = 1_000_000_000;

    /** What a spec may ask for. */
    enum Ending {
        OPTIMAL,
        UNBOUNDED
    }

    /** How many optimal points there are. */
    enum Optima {
        ONE,
        MANY
    }

    static SimplexGenerator read(Conventions method, Section random) {
        SimplexGenerator generator = new SimplexGenerator(
                method,
                ProgramShape.read(random, 2),
                random.range("pivots", new Range(2, 3), 0, 20),
                random.integer("shortest-path", 0, 0, 20),
                random.integer("max-denominator", 12, 1, 1_000_000),
                random.integer("max-numerator", UNLIMITED, 1, UNLIMITED),
                random.choice("outcome", Ending.OPTIMAL),
                random.flag("degenerate", false),
                random.choice("optima", Optima.ONE));
        if (generator.outcome == Ending.UNBOUNDED && generator.optima == Optima.MANY) {
            throw random.error("optima", "an unbounded program has no optima; remove `optima` or `outcome`");
        }
        if (generator.outcome == Ending.UNBOUNDED
                && generator.shape.coefficients().low() > 0) {
            throw random.error(
                    "outcome",
                    "a program whose coefficients are all positive is never "
                            + "unbounded; let `coefficients` reach below zero, as in -5..5");
        }
        if (generator.shortestPath > generator.pivots.high()) {
            throw random.error("shortest-path", "`shortest-path` is more than `pivots` allows; lower it");
        }
        return generator;
    }

    @Override
    public Draw draw(Dice dice) {
        LinearProgram program = shape.draw(dice);
        return ProgramShape.triviality(program).orElseGet(() -> solve(program));
    }

    @Override
    public int patience() {
        return 2_400_000 / (shape.variables() * shape.constraints() + 2);
    }

    private Draw solve(LinearProgram program) {
        Tableau start = method.start(program);
        Optional<PivotPath> usual = PivotPath.usual(start, method.rule());
        if (usual.isEmpty()) {
            return new Draw.Rejected("pivots", "a cycle");
        }
        PivotPath path = usual.get();
        if (path.last().isOptimal() != (outcome == Ending.OPTIMAL)) {
            return new Draw.Rejected("outcome", path.last().isOptimal() ? "an optimum" : "no optimum");
        }
        if (!pivots.contains(path.length())) {
            return new Draw.Rejected("pivots", path.length() < pivots.low() ? "too few pivots" : "too many pivots");
        }
        if (path.tableaux().subList(0, path.length()).stream().anyMatch(Tableau::isFinal)) {
            return new Draw.Rejected("pivots", "an unbounded column before the last pivot");
        }
        SimplexProblem problem = new SimplexProblem(method, program, path);
        return checkTies(problem).or(() -> checkOtherPaths(start)).orElse(new Draw.Accepted(problem));
    }

    private Optional<Draw> checkTies(SimplexProblem problem) {
        Tableau last = problem.path().last();
        if (degenerate && problem.path().tableaux().stream().noneMatch(Tableau::isDegenerate)) {
            return Effort.rejected("degenerate", "no degenerate basis on the way");
        }
        if (optima == Optima.MANY) {
            return problem.otherOptimum().isPresent()
                    ? Optional.empty()
                    : Effort.rejected("optima", "only one optimal vertex");
        }
        boolean flat = last.isOptimal()
                && last.nonbasic().stream()
                        .anyMatch(column -> last.reducedCost(column).isZero());
        return flat ? Effort.rejected("optima", "a zero reduced cost at the optimum") : Optional.empty();
    }

    /** A student may take any legal path, so each must be as kind as the worked one. */
    private Optional<Draw> checkOtherPaths(Tableau start) {
        Optional<Tableau> unkind = PivotPath.findReachable(
                start, method.rule(), state -> hasLargeDenominator(state) || (!degenerate && state.isDegenerate()));
        if (unkind.isPresent()) {
            return hasLargeDenominator(unkind.get())
                    ? Effort.rejected("max-denominator", "a larger denominator on some legal path")
                    : Effort.rejected("degenerate", "a tie in a ratio test");
        }
        if (PivotPath.findReachable(start, method.rule(), this::hasLargeNumerator)
                .isPresent()) {
            return Effort.rejected("max-numerator", "a larger numerator on some legal path");
        }
        boolean shortCut = shortestPath > 0
                && PivotPath.shortest(start, method.rule())
                        .filter(path -> path.length() < shortestPath)
                        .isPresent();
        return shortCut ? Effort.rejected("shortest-path", "a shorter legal path") : Optional.empty();
    }

    private boolean hasLargeNumerator(Tableau state) {
        BigInteger most = BigInteger.valueOf(maxNumerator);
        return !method.notation()
                .shown(state)
                .all(number -> number.numerator().abs().compareTo(most) <= 0);
    }

    private boolean hasLargeDenominator(Tableau state) {
        return !state.cells().all(number -> number.hasDenominatorAtMost(maxDenominator));
    }
}
