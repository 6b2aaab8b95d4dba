package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pivotlab.course.Deadline;
import pivotlab.course.LatePenalty;
import pivotlab.course.Policy;
import pivotlab.course.Times;
import pivotlab.math.Rational;
import pivotlab.syntax.InputException;

/** Turns one sheet's marks into a grade: weights first, then the scale, the late penalty and the rounding. */
record Grader(Policy policy) {
    private static final Rational HUNDRED = Rational.of(100);

    Grade grade(SheetResult sheet, Optional<Attempt> attempt) {
        List<String> adjustments = new ArrayList<>();
        Rational score = Rational.ZERO;
        Rational points = Rational.ZERO;
        for (ProblemResult problem : sheet.problems()) {
            Rational weight = policy.weight(problem.number());
            score = score.add(Rational.of(problem.score()).multiply(weight));
            points = points.add(Rational.of(problem.points()).multiply(weight));
            if (!weight.equals(Rational.ONE)) {
                adjustments.add("Problem " + problem.number()
                        + (weight.isZero() ? " is dropped." : " has the weight " + GradesCsv.number(weight) + "."));
            }
        }
        if (points.isZero()) {
            throw new InputException("every problem that " + sheet.student() + " was issued is dropped; keep one");
        }
        Rational outOf = policy.outOf().map(Rational::of).orElse(points);
        if (!outOf.equals(points)) {
            adjustments.add(GradesCsv.number(score) + " of " + GradesCsv.number(points)
                    + " is scaled to a grade out of " + GradesCsv.number(outOf) + ".");
        }
        Rational grade = score.multiply(outOf).divide(points);
        if (attempt.isPresent() && policy.deadline().isPresent()) {
            Rational percent = percentOff(policy.deadline().get(), attempt.get(), adjustments);
            grade = grade.subtract(outOf.multiply(percent).divide(HUNDRED)).max(Rational.ZERO);
        }
        BigDecimal rounded = policy.rounding().apply(grade, outOf);
        if (rounded.compareTo(grade.toDecimal(2, RoundingMode.HALF_UP)) != 0) {
            adjustments.add(GradesCsv.number(grade) + " is rounded to " + GradesCsv.number(rounded) + ".");
        }
        return new Grade(rounded, outOf.toDecimal(2, RoundingMode.UP), adjustments);
    }

    /** Whether the LMS calls an attempt late, and what that costs depends on a time that nobody has given. */
    boolean needsTime(Attempt attempt) {
        return attempt.flaggedLate()
                && policy.deadline()
                        .filter(deadline -> deadline.penalty().isPresent()
                                && timeOf(deadline, attempt).isEmpty()
                                && !isPlainlyLate(deadline, attempt))
                        .isPresent();
    }

    private static Rational percentOff(Deadline deadline, Attempt attempt, List<String> adjustments) {
        Optional<Instant> time = timeOf(deadline, attempt);
        if (time.isEmpty() && isPlainlyLate(deadline, attempt)) {
            LatePenalty penalty = deadline.penalty().orElseThrow();
            Rational percent = penalty.percent().min(penalty.most());
            adjustments.add("Handed in late" + cost(percent));
            return percent;
        }
        if (time.isEmpty() || !deadline.isLate(attempt.student(), time.get())) {
            return Rational.ZERO;
        }
        ZoneId zone = deadline.due().getZone();
        Rational percent = deadline.percentOff(attempt.student(), time.get());
        adjustments.add("Handed in at " + Times.shown(time.get(), zone) + ", but due at "
                + Times.shown(deadline.dueFor(attempt.student()).toInstant(), zone) + cost(percent));
        return percent;
    }

    /** A flag settles a flat penalty, unless grace or an extension might cover the delay. */
    private static boolean isPlainlyLate(Deadline deadline, Attempt attempt) {
        return attempt.flaggedLate()
                && deadline.penalty()
                        .filter(penalty -> penalty.per() == LatePenalty.Period.ONCE)
                        .isPresent()
                && deadline.grace().isZero()
                && deadline.dueFor(attempt.student()).equals(deadline.due());
    }

    private static Optional<Instant> timeOf(Deadline deadline, Attempt attempt) {
        return deadline.statedTime(attempt.student()).or(attempt::time);
    }

    private static String cost(Rational percent) {
        return percent.isZero() ? "." : ": " + GradesCsv.number(percent) + "% of the points are taken off.";
    }
}
