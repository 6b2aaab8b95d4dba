package pivotlab.exercise.revised;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.answer.Shape;
import pivotlab.answer.Shapes;
import pivotlab.exercise.IndexLists;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.TypedMatrix;
import pivotlab.lp.Variable;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Numeral;

/** A number, vector or matrix with one right value, and what is known about the ways to get it wrong. */
final class Figure {
    static final Mistake INCOMPLETE = new Mistake("incomplete");

    private static final int MOST_LISTED = 3;

    /**
     * A judged figure.
     *
     * @param own what the student's later work may follow from
     */
    record Judged(Judgement judgement, Vector own) {}

    private record Blunder(Vector result, Judgement judgement, Vector own) {}

    private final String what;
    private final Vector truth;
    private final IntFunction<String> place;
    private final Function<Vector, String> printer;
    /** The truth, and then what follows from the student's own near misses. */
    private final List<Vector> targets = new ArrayList<>();

    private final List<Blunder> blunders = new ArrayList<>();
    private List<Integer> unwritten = List.of();
    private Predicate<Vector> nearly = vector -> false;

    private Figure(String what, Vector truth, IntFunction<String> place, Function<Vector, String> printer) {
        this.what = what;
        this.truth = truth;
        this.place = place;
        this.printer = printer;
        targets.add(truth);
    }

    /** {@code what} is its name within a sentence. */
    static Figure number(String what, Rational truth) {
        return new Figure(
                what, Vector.of(truth), i -> what, vector -> vector.get(0).toString());
    }

    static Figure vector(String what, Vector truth) {
        return new Figure(what, truth, i -> "entry " + (i + 1) + " of " + what, Vector::toString);
    }

    static Figure vector(String what, Vector truth, List<Variable> labels) {
        return new Figure(
                what,
                truth,
                i -> "the entry for " + labels.get(i),
                vector -> IntStream.range(0, labels.size())
                        .mapToObj(i -> labels.get(i) + ": " + vector.get(i))
                        .collect(Collectors.joining(", ")));
    }

    /** A square matrix, which is judged as its rows laid end to end. */
    static Figure matrix(String what, Matrix truth) {
        int size = truth.height();
        return new Figure(
                what,
                flat(truth),
                i -> new TypedMatrix.Cell(i / size, i % size).toString(),
                vector -> square(vector, size).toString());
    }

    static Vector flat(Matrix matrix) {
        return new Vector(
                matrix.rows().stream().flatMap(row -> row.entries().stream()).toList());
    }

    static Matrix square(Vector flat, int size) {
        return Matrix.of(size, i -> flat.slice(i * size, (i + 1) * size));
    }

    /** A square matrix, as its rows laid end to end. */
    static Shape<List<Numeral>> squareShape(int size) {
        return Shapes.matrix(size, size)
                .map(grid -> grid.rows().stream().flatMap(List::stream).toList());
    }

    /** Adds a value that follows from the student's own earlier figures. */
    Figure carried(Vector value) {
        targets.add(value);
        return this;
    }

    /** Notes the entries that were read as 0 only because the student did not write them. */
    Figure leftOut(List<Integer> places) {
        unwritten = places;
        return this;
    }

    /** Adds the result of a named mistake, which later work may follow from. */
    Figure blunder(Vector result, Mistake mistake, String message) {
        return add(result, Judgement.slip(mistake, message).asHabit(mistake.code() + " in " + what), result);
    }

    /** The same, for a mistake that costs once however many different figures show it. */
    Figure sharedBlunder(Vector result, Mistake mistake, String message) {
        return add(result, Judgement.slip(mistake, message).asHabit(mistake.code()), result);
    }

    /** Adds another way to write the expected figure, which leaves the mathematics intact. */
    Figure rewriting(Vector result, Mistake mistake, String message) {
        return add(result, Judgement.slip(mistake, message).asHabit(mistake.code() + " in " + what), expected());
    }

    private Figure add(Vector result, Judgement judgement, Vector own) {
        blunders.add(new Blunder(result, judgement, own));
        return this;
    }

    /** Adds another book's way to write the figure: this multiple of it, with the mathematics intact. */
    Figure convention(Rational factor, Mistake mistake, String message) {
        for (Vector target : targets) {
            add(target.scale(factor), Judgement.slip(mistake, message).asHabit(message), target);
        }
        return this;
    }

    /** A slip while solving equations spreads to many entries, but leaves all the equations true save one. */
    Figure solves(Matrix system, Vector rightSide) {
        nearly = x -> system.height() > 1
                && system.times(x).subtract(rightSide).support().size() == 1;
        return this;
    }

    /** What the work stands on if the figure is not given. */
    Vector expected() {
        return targets.get(targets.size() - 1);
    }

    /** Judges the kindest of several readings of one entry. */
    Judged judgeBest(List<List<Numeral>> readings, Decimals decimals) {
        return readings.stream()
                .sorted(Comparator.comparingInt(typed ->
                        misses(typed, nearest(typed, decimals), decimals).size()))
                .map(typed -> judge(typed, decimals))
                .max(Comparator.comparing(judged -> judged.judgement().credit()))
                .orElseThrow();
    }

    Judged judge(List<Numeral> typed, Decimals decimals) {
        if (decimals.accepts(typed, truth)) {
            return new Judged(Judgement.correct(Marking.sentence(what + " is right")), truth);
        }
        Vector target = nearest(typed, decimals);
        if (decimals.accepts(typed, target)) {
            return new Judged(
                    Judgement.followThrough(Marking.sentence(what + " follows from your own work"))
                            .withCorrection("Without the slip it is " + printer.apply(truth) + "."),
                    target);
        }
        Judged fault = fault(typed, target, decimals);
        List<Integer> wrong = misses(typed, target, decimals);
        Judgement judgement = wrong.stream().anyMatch(unwritten::contains)
                ? Judgement.partly(fault.judgement.credit(), INCOMPLETE, omission(wrong))
                : fault.judgement;
        return new Judged(judgement.withCorrection("It should be " + printer.apply(truth) + "."), fault.own);
    }

    private String omission(List<Integer> wrong) {
        List<Integer> written =
                wrong.stream().filter(i -> !unwritten.contains(i)).toList();
        return "This leaves out " + listed(unwritten) + "."
                + (written.isEmpty() ? "" : " Check " + listed(written) + " too.");
    }

    private String listed(List<Integer> places) {
        return places.stream().limit(MOST_LISTED).map(place::apply).collect(Collectors.joining("; "))
                + (places.size() > MOST_LISTED ? " and elsewhere" : "");
    }

    private Judged fault(List<Numeral> typed, Vector target, Decimals decimals) {
        List<Integer> wrong = misses(typed, target, decimals);
        if (wrong.stream().allMatch(i -> Decimals.isRough(typed.get(i), target.get(i)))) {
            return new Judged(Judgement.rounded(capitalised(place.apply(wrong.get(0)) + " is"), decimals), target);
        }
        for (Blunder blunder : blunders) {
            if (decimals.accepts(typed, blunder.result)) {
                return new Judged(blunder.judgement, blunder.own);
            }
        }
        Vector own = Vector.of(typed.size(), i -> wrong.contains(i) ? decimals.simplest(typed.get(i)) : target.get(i));
        String places = listed(wrong);
        if (wrong.stream().allMatch(i -> own.get(i).equals(target.get(i).negate()))) {
            return new Judged(Judgement.slip(Mistake.SIGN, "The sign is wrong in " + places + "."), own);
        }
        // Zeros that were due anyway are no sign of work.
        long right = target.support().stream().filter(i -> !wrong.contains(i)).count();
        boolean near = right > wrong.size() || (wrong.size() == 1 && typed.size() > 1) || nearly.test(own);
        if (near && !own.isZero()) {
            return new Judged(
                    Judgement.slip(Mistake.ARITHMETIC, "There is a slip of arithmetic in " + places + "."), own);
        }
        Mistake mistake = typed.size() == 1 ? Mistake.ARITHMETIC : Mistake.UNEXPLAINED;
        return new Judged(
                Judgement.wrong(
                        mistake,
                        Marking.sentence(what + " does not follow from the work before it") + " Work it out again."),
                truth);
    }

    private Vector nearest(List<Numeral> typed, Decimals decimals) {
        return targets.stream()
                .min(Comparator.comparingInt(
                        target -> misses(typed, target, decimals).size()))
                .orElseThrow();
    }

    private static List<Integer> misses(List<Numeral> typed, Vector target, Decimals decimals) {
        return IndexLists.where(target.size(), i -> !decimals.accepts(typed.get(i), target.get(i)));
    }

    private static String capitalised(String words) {
        String sentence = Marking.sentence(words);
        return sentence.substring(0, sentence.length() - 1);
    }
}
