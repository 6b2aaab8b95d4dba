package pivotlab.exercise.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.math.IndexLists;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Subsets;
import pivotlab.math.Vector;
import pivotlab.syntax.Printer;
import pivotlab.testing.BruteForce;
import pivotlab.testing.Given;
import pivotlab.testing.Invented;
import pivotlab.testing.Students;

/** Students who solve two lines against two by the formula, from a matrix or a choice of lines that may be wrong. */
public final class GameStudents implements Students {
    /** Both strategies and the value. */
    private record Play(Vector p, Vector q, Rational value) {}

    @Override
    public List<Invented> slips(Problem problem) {
        List<Invented> slips = new ArrayList<>();
        slips.add(Invented.changing(problem, "value", number(problem, "value").add(Rational.of(23, 2))));
        if (problem instanceof PokerProblem poker) {
            slips.addAll(pokerSlips(poker));
            return slips;
        }
        for (String key : List.of("mix", "p", "q")) {
            entry(problem, key)
                    .map(Given::vector)
                    .ifPresent(right -> IntStream.range(0, right.size())
                            .mapToObj(i -> right.with(i, right.get(i).add(Rational.of(1, 7))))
                            .filter(slipped -> slipped.countNonzero() > 1)
                            .limit(4)
                            .forEach(slipped -> slips.add(Invented.changing(problem, key, slipped))));
        }
        Game game = GameOracle.gameOf(problem);
        if (problem instanceof ProgramProblem program) {
            slips.addAll(programSlips(program));
        } else if (game.p().countNonzero() == 2 && game.q().countNonzero() == 2 && game.isNondegenerate()) {
            slips.addAll(strategySlips(problem, game));
        }
        return slips;
    }

    private static List<Invented> strategySlips(Problem problem, Game game) {
        List<Invented> slips = new ArrayList<>();
        List<Integer> rows = game.p().support();
        List<Integer> columns = game.q().support();
        Matrix matrix = game.matrix();
        for (int row : rows) {
            for (int column : columns) {
                Vector miscopied =
                        matrix.row(row).with(column, matrix.get(row, column).add(Rational.ONE));
                solved(matrix.withRow(row, miscopied), rows, columns)
                        .ifPresent(own -> slips.add(sheet(problem, "p", own)));
            }
        }
        Vector exchanged = game.q()
                .with(columns.get(0), game.q().get(columns.get(1)))
                .with(columns.get(1), game.q().get(columns.get(0)));
        slips.add(sheet(
                problem,
                "q",
                new Play(game.p(), exchanged, matrix.row(rows.get(0)).dot(exchanged))));
        if (problem instanceof SolveProblem && matrix.height() > 2) {
            slips.add(Invented.changing(problem, "p", Vector.of(2, i -> game.p().get(rows.get(i)))));
        }
        return slips;
    }

    /** An entry of each reply in play is miscopied, and the program that comes of it is solved. */
    private static List<Invented> programSlips(ProgramProblem problem) {
        Matrix matrix = problem.game().matrix();
        String letter = problem.player().key().name();
        List<Invented> slips = new ArrayList<>();
        for (int k = 0; k < 2; k++) {
            int row = problem.game().p().support().get(k);
            int column = problem.game().q().support().get(k);
            Matrix own = matrix.withRow(
                    row, matrix.row(row).with(column, matrix.get(row, column).add(Rational.HALF)));
            LinearProgram program = Side.of(problem.player(), own).program();
            Vector best = BruteForce.bestVertices(program).get(0);
            int last = best.size() - 1;
            slips.add(Invented.at(
                    "lp", "lp", Printer.tidyProgram(program), letter, best.slice(0, last), "value", best.get(last)));
        }
        LinearProgram right = problem.game().side(problem.player()).program();
        for (Sign sign : List.of(Sign.FREE, Sign.NONNEGATIVE)) {
            slips.add(Invented.changing(
                    problem, "lp", Printer.tidyProgram(right.withSigns(Collections.nCopies(right.width(), sign)))));
        }
        return slips;
    }

    private static List<Invented> pokerSlips(PokerProblem problem) {
        Poker poker = problem.poker();
        Rational call = number(problem, "call");
        Rational fold = number(problem, "fold");
        int b = Integer.parseInt(entry(problem, "b").orElseThrow());
        int n = poker.cards();
        long stake = poker.ante() + poker.bet();
        List<Invented> slips = new ArrayList<>(List.of(
                Invented.changing(problem, "call", call.add(Rational.of(1, 997))),
                Invented.changing(problem, "fold", fold.add(Rational.of(1, 997))),
                Invented.changing(problem, "b", n - b),
                pokerSheet("call", call.negate(), fold.negate(), b, number(problem, "value")),
                pokerSheet("b", call, fold, b - 1, against(poker, b - 1, stake, n - 1))));
        // He may draw her card, or a showdown is for the bet alone.
        List<IntFunction<Rational>> misreadings =
                List.of(k -> against(poker, k, stake, n), k -> against(poker, k, poker.bet(), n - 1));
        for (IntFunction<Rational> own : misreadings) {
            IntFunction<Rational> sure = k -> own.apply(k).min(Rational.of(poker.ante() * (2L * k - n), n));
            int best = Collections.max(IndexLists.all(n + 1), Comparator.comparing(sure::apply));
            slips.add(pokerSheet("call", own.apply(problem.trial()), fold, best, sure.apply(best)));
        }
        return slips;
    }

    @Override
    public List<Invented> wrongMethods(Problem problem) {
        if (problem instanceof PokerProblem || problem instanceof ProgramProblem) {
            return List.of();
        }
        Game game = GameOracle.gameOf(problem);
        List<Invented> sheets = new ArrayList<>();
        for (List<Integer> rows : Subsets.of(IndexLists.all(game.matrix().height()), 2)) {
            solved(game.matrix(), rows, List.of(0, 1))
                    .filter(own -> !own.value().equals(game.value()))
                    .map(own -> sheet(problem, "p", own))
                    .ifPresent(sheet -> sheets.add(with(sheet, "rows", IndexLists.asVector(rows))));
        }
        return sheets.stream().limit(4).toList();
    }

    @Override
    public List<Invented> fakes(Problem problem) {
        if (problem instanceof PokerProblem poker) {
            int n = poker.poker().cards();
            return Stream.of(n, n / 2, poker.trial())
                    .map(b -> pokerSheet(
                            "b", Rational.ZERO, Rational.of(poker.poker().ante()), b, Rational.ZERO))
                    .map(fake -> fake.earningAtMost(Rational.ZERO))
                    .toList();
        }
        Game game = GameOracle.gameOf(problem);
        if (problem instanceof ProgramProblem program) {
            String frame = "max v; p1 + p2 = 1; p1, p2 >= 0"
                    .replace("p", program.player().key().name());
            return List.of(Invented.at("lp", "lp", frame, "value", 0).earningAtMost(Rational.ZERO));
        }
        Matrix matrix = game.matrix();
        if (Game.hasSaddle(matrix)) {
            return List.of();
        }
        List<Invented> fakes = new ArrayList<>();
        for (int row = 0; row < matrix.height(); row++) {
            Rational least = Collections.min(matrix.row(row).entries());
            Vector q = Vector.unit(matrix.width(), matrix.row(row).entries().indexOf(least));
            Invented pure = Invented.at("p", "p", Vector.unit(matrix.height(), row), "q", q, "value", least);
            List<ModelEntry> entries = new ArrayList<>(pure.entries());
            entry(problem, "rows").ifPresent(any -> entries.add(new ModelEntry("rows", "" + (fakes.size() + 1))));
            fakes.add(Invented.of("p", entries).earningAtMost(Rational.ZERO));
        }
        return fakes;
    }

    @Override
    public Set<String> choiceKeys() {
        return Set.of("row", "rows");
    }

    private static Optional<Play> solved(Matrix matrix, List<Integer> rows, List<Integer> columns) {
        Rational a = matrix.get(rows.get(0), columns.get(0));
        Rational b = matrix.get(rows.get(0), columns.get(1));
        Rational c = matrix.get(rows.get(1), columns.get(0));
        Rational d = matrix.get(rows.get(1), columns.get(1));
        Rational spread = a.subtract(b).subtract(c).add(d);
        if (spread.isZero()) {
            return Optional.empty();
        }
        Vector p = mix(matrix.height(), rows, d.subtract(c).divide(spread));
        Vector q = mix(matrix.width(), columns, d.subtract(b).divide(spread));
        boolean isPlausible = p.append(q).isNonnegative()
                && p.append(q).countNonzero() == 4
                && !p.append(q).all(share -> share.isZero() || share.equals(Rational.HALF));
        return Optional.of(new Play(p, q, p.dot(matrix.times(q)))).filter(play -> isPlausible);
    }

    private static Vector mix(int size, List<Integer> two, Rational first) {
        return Vector.zero(size).with(two.get(0), first).with(two.get(1), Rational.ONE.subtract(first));
    }

    /** Her gain against a call, where a showdown is for this stake and he draws from so many cards. */
    private static Rational against(Poker poker, int b, long stake, int drawnFrom) {
        long folded = poker.cards() - b;
        return Rational.of(stake * b * folded - poker.ante() * folded * drawnFrom, (long) poker.cards() * drawnFrom);
    }

    private static Invented pokerSheet(String key, Rational call, Rational fold, int b, Rational value) {
        return Invented.at(key, "call", call, "fold", fold, "b", b, "value", value);
    }

    private static Invented sheet(Problem problem, String key, Play play) {
        Invented right = Invented.of(key, problem.modelAnswer());
        return with(with(with(right, "p", play.p()), "q", play.q()), "value", play.value());
    }

    private static Invented with(Invented sheet, String key, Object value) {
        return Invented.of(
                sheet.key(),
                sheet.entries().stream()
                        .map(entry -> entry.key().equals(key) ? new ModelEntry(key, value.toString()) : entry)
                        .toList());
    }

    private static Rational number(Problem problem, String key) {
        return Given.number(entry(problem, key).orElseThrow());
    }

    private static Optional<String> entry(Problem problem, String key) {
        return problem.modelAnswer().stream()
                .filter(entry -> entry.key().equals(key))
                .map(ModelEntry::text)
                .findFirst();
    }
}
