package pivotlab.exercise.standardform;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.answer.Slot;
import pivotlab.exercise.Answer;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.exercise.Marking;
import pivotlab.exercise.Marks;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.formulation.ProgramComparison;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** Marks the program as the work, and the substitutions, which lead back to the original, as the conclusion. */
final class StandardFormMarker {
    static final Mistake LOST_POINTS = new Mistake("lost-points");
    static final Mistake NOT_SUBSTITUTED = new Mistake("not-substituted");

    private final StandardFormProblem problem;
    private final LinearProgram original;
    private final Marking marking;

    /** What the student states, unless that is unreadable or so far off that nothing may follow from it. */
    private Optional<Substitution> stated = Optional.empty();

    private boolean statedIsValid;
    private Set<Variable> signedElsewhere = Set.of();

    StandardFormMarker(StandardFormProblem problem, Marking marking) {
        this.problem = problem;
        this.marking = marking;
        original = problem.program();
    }

    Marks mark() {
        Optional<Answer<TypedProgram>> program =
                marking.single(TypedProgram.slot(original.variables(), original, marking.decimals()));
        List<Variable> used = program.map(answer ->
                        ProgramProjection.usedIn(answer.value().exact().program()))
                .orElse(List.of());
        Rational substitutions = markSubstitutions(used);
        Rational work = program.map(this::markProgram).orElse(Rational.ZERO);
        // Where no variable needs replacing, saying so is no achievement.
        boolean noneNeeded = original.signs().stream().allMatch(sign -> sign == Sign.NONNEGATIVE);
        return new Marks(work, noneNeeded ? substitutions.min(work) : substitutions);
    }

    private Rational markSubstitutions(List<Variable> used) {
        if (!marking.has(StandardFormProblem.SUBSTITUTIONS)) {
            if (adopt(StatedSubstitutions.NONE).isWrong()) {
                marking.missing(
                        StandardFormProblem.SUBSTITUTIONS,
                        Optional.empty(),
                        "There is no `substitutions:` entry. Say how each variable that may be negative is replaced.");
            }
            return statedIsValid ? Rational.ONE : Rational.ZERO;
        }
        Optional<Answer<StatedSubstitutions>> answer = marking.single(new Slot<>(
                StandardFormProblem.SUBSTITUTIONS,
                problem.substitutions()
                        .shape()
                        .map(written -> written.map(system ->
                                        StatedSubstitutions.of(system, original.variables(), used, marking.decimals()))
                                .orElse(StatedSubstitutions.NONE))));
        if (answer.isEmpty()) {
            return Rational.ZERO;
        }
        try {
            return marking.record(answer.get().entry(), adopt(answer.get().value()))
                    .credit();
        } catch (Unreadable e) {
            marking.unreadable(answer.get().entry(), Marking.sentence(e.reason()));
            return Rational.ZERO;
        }
    }

    /** Judges the substitutions, and keeps them for the program if they are near enough. */
    private Judgement adopt(StatedSubstitutions written) {
        Substitution substitution = Substitution.of(original, written.expressions());
        Optional<Vector> lost = substitution.lostPoint(original);
        signedElsewhere = written.nonnegative();
        statedIsValid = lost.isEmpty();
        if (statedIsValid || substitution.keepsDimension()) {
            stated = Optional.of(substitution);
        }
        if (lost.isEmpty()) {
            return Judgement.correct("Nonnegative values of these variables reach every feasible point.");
        }
        StringBuilder message = new StringBuilder(
                "No nonnegative values of your variables give the point " + lost.get() + ", which the program allows.");
        boolean someRight = false;
        for (int j = 0; j < original.width(); j++) {
            Sign sign = original.signs().get(j);
            if (substitution.suits(j, sign)) {
                someRight |= sign != Sign.NONNEGATIVE;
            } else if (sign != Sign.NONNEGATIVE) {
                message.append(' ')
                        .append(original.variables().get(j))
                        .append(sign == Sign.FREE ? " may have either sign." : " may be negative.");
            }
        }
        Judgement judgement = Judgement.fault(someRight && stated.isPresent(), LOST_POINTS, message.toString());
        return judgement.withCorrection("One answer is: " + problem.usualSubstitutions("; ") + ".");
    }

    private Rational markProgram(Answer<TypedProgram> answer) {
        TypedProgram typed = answer.value();
        Optional<Judgement> best = best(typed.readings().stream()
                .flatMap(reading -> judge(reading).stream())
                .toList());
        if (best.isEmpty()) {
            marking.unreadable(
                    answer.entry(),
                    "The program's variables are not those that the substitutions bring in. Write each replaced "
                            + "variable in terms of the new ones, and use only those and slacks in the program.");
            return Rational.ZERO;
        }
        Judgement judgement = best.get();
        if (judgement.isWrong()
                && typed.rough()
                        .flatMap(this::judge)
                        .filter(rough -> !rough.isWrong())
                        .isPresent()) {
            judgement = Judgement.rounded("A number is", marking.decimals());
        }
        if (judgement.verdict() != Finding.Verdict.CORRECT) {
            judgement = judgement.withCorrection(
                    ProgramComparison.correction(new Rewriting(problem.form(), original).result()));
        }
        return marking.record(answer.entry(), judgement).credit();
    }

    private Optional<Judgement> judge(ProgramReader.Reading reading) {
        Optional<Judgement> asStated = stated.flatMap(substitution -> judge(reading, substitution, statedIsValid));
        boolean fitsStated = asStated.filter(judgement -> !judgement.isWrong()).isPresent();
        boolean nearStated = asStated.filter(judgement -> !judgement.credit().isLessThan(FormJudge.AFTER_ONE_SLIP))
                .isPresent();
        if (statedIsValid && (fitsStated || (nearStated && !isOnlyCopied(reading.program())))) {
            return asStated;
        }
        Optional<Judgement> asImplied = ImpliedSubstitution.of(original, reading.program())
                .flatMap(substitution -> judge(reading, substitution, true));
        boolean fitsImplied =
                asImplied.filter(judgement -> !judgement.isWrong()).isPresent();
        if (!fitsImplied && isOnlyCopied(reading.program())) {
            return Optional.of(Judgement.wrong(
                    FormJudge.NOT_STANDARD, "This is no nearer to the form than the original program."));
        }
        if (!statedIsValid) {
            Optional<Judgement> carried = fitsStated
                    ? Optional.of(Judgement.followThrough("This follows from your own substitutions."))
                    : asStated;
            return best(Stream.concat(asImplied.stream(), carried.stream()).toList());
        }
        if (fitsImplied || fitsWithOneNegated(reading)) {
            return Optional.of(Judgement.partly(
                    FormJudge.AFTER_ONE_SLIP,
                    NOT_SUBSTITUTED,
                    "The program does not use the substitutions that you state. Put each into the objective and "
                            + "every constraint, and mind its signs."));
        }
        return asStated;
    }

    private Optional<Judgement> judge(ProgramReader.Reading reading, Substitution substitution, boolean valid) {
        return new FormJudge(problem, substitution, valid, signedElsewhere).judge(reading);
    }

    private boolean isOnlyCopied(LinearProgram written) {
        return original.variables().containsAll(ProgramProjection.usedIn(written))
                && written.width() == original.width()
                && problem.form().stepsLeft(written) >= problem.form().stepsLeft(original);
    }

    private boolean fitsWithOneNegated(ProgramReader.Reading reading) {
        return IntStream.range(0, original.width())
                .filter(j -> original.signs().get(j) != Sign.NONNEGATIVE)
                .mapToObj(j -> judge(reading, stated.orElseThrow().negating(j), false))
                .flatMap(Optional::stream)
                .anyMatch(judgement -> !judgement.isWrong());
    }

    private static Optional<Judgement> best(List<Judgement> judgements) {
        return judgements.stream()
                .reduce((first, second) -> first.credit().isLessThan(second.credit()) ? second : first);
    }
}
