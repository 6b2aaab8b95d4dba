package pivotlab.exercise;

import java.util.Optional;
import pivotlab.math.Rational;
import pivotlab.syntax.Decimals;

/**
 * What a marker decides about one entry.
 *
 * @param credit the entry's share of its own marks
 * @param message where and what, but never a right value: students see it when they check their own work
 * @param correction the right value, for feedback after the deadline; may be empty
 * @param habit names a misunderstanding that costs only the first time that it shows; may be empty
 * @param work the numbers of a wrong tableau, dictionary or matrix, for feedback to typeset
 */
public record Judgement(
        Finding.Verdict verdict,
        Optional<Mistake> mistake,
        Rational credit,
        String message,
        String correction,
        String habit,
        Optional<OwnWork> work) {

    private Judgement(
            Finding.Verdict verdict,
            Optional<Mistake> mistake,
            Rational credit,
            String message,
            String correction,
            String habit) {
        this(verdict, mistake, credit, message, correction, habit, Optional.empty());
    }

    public static Judgement correct(String message) {
        return new Judgement(Finding.Verdict.CORRECT, Optional.empty(), Rational.ONE, message, "", "");
    }

    public static Judgement followThrough(String message) {
        return new Judgement(Finding.Verdict.FOLLOW_THROUGH, Optional.empty(), Rational.ONE, message, "", "");
    }

    /** A near miss: it keeps half its marks, and later work may follow through from it. */
    public static Judgement slip(Mistake mistake, String message) {
        return new Judgement(Finding.Verdict.WRONG, Optional.of(mistake), Rational.HALF, message, "", "");
    }

    /** An entry that earns nothing. */
    public static Judgement wrong(Mistake mistake, String message) {
        return new Judgement(Finding.Verdict.WRONG, Optional.of(mistake), Rational.ZERO, message, "", "");
    }

    /** A slip if it is near, and otherwise simply wrong. */
    public static Judgement fault(boolean near, Mistake mistake, String message) {
        return near ? slip(mistake, message) : wrong(mistake, message);
    }

    /** A fault in a list or a program, which keeps the share of it that is right. */
    public static Judgement partly(Rational credit, Mistake mistake, String message) {
        return new Judgement(Finding.Verdict.WRONG, Optional.of(mistake), credit.max(Rational.ZERO), message, "", "");
    }

    /** The slip of rounding too coarsely, which is a habit. */
    public static Judgement rounded(String what, Decimals decimals) {
        return slip(Mistake.ROUNDED, what + " only approximate. " + decimals.advice())
                .asHabit("rounding");
    }

    public Judgement withMessage(String text) {
        return new Judgement(verdict, mistake, credit, text, correction, habit, work);
    }

    public Judgement withCorrection(String text) {
        return new Judgement(verdict, mistake, credit, message, text, habit, work);
    }

    public Judgement asHabit(String name) {
        return new Judgement(verdict, mistake, credit, message, correction, name, work);
    }

    public Judgement showing(OwnWork own) {
        return new Judgement(verdict, mistake, credit, message, correction, habit, Optional.of(own));
    }

    public boolean isWrong() {
        return verdict == Finding.Verdict.WRONG;
    }

    /** Whether later work may follow through from the entry. */
    public boolean isNear() {
        return credit.signum() > 0;
    }
}
