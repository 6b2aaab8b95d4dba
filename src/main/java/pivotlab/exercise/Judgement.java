package pivotlab.exercise;

import java.util.Optional;
import org.apiguardian.api.API;
import pivotlab.marking.Price;
import pivotlab.marking.Prices;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Decimals;

/**
 * What a marker decides about one entry.
 *
 * @param credit the entry's share of its own marks
 * @param says where and what, but never a right value: students see it when they check their own work
 * @param corrects the right value, for feedback after the deadline; may be empty
 * @param habit names a misunderstanding that is one finding however often it shows; may be empty
 * @param work the numbers of a wrong tableau, dictionary or matrix, for feedback to typeset
 * @param price where the credit comes from, so that a course's own table can change it
 */
public record Judgement(
        Finding.Verdict verdict,
        Optional<Mistake> mistake,
        Rational credit,
        Message says,
        Message corrects,
        String habit,
        Optional<OwnWork> work,
        Optional<Price> price) {

    public Judgement(
            Finding.Verdict verdict,
            Optional<Mistake> mistake,
            Rational credit,
            String message,
            String correction,
            String habit,
            Optional<OwnWork> work) {
        this(
                verdict,
                mistake,
                credit,
                Message.verbatim(message),
                Message.verbatim(correction),
                habit,
                work,
                Optional.empty());
    }

    private Judgement(
            Finding.Verdict verdict, Optional<Mistake> mistake, Rational credit, Message says, Optional<Price> price) {
        this(verdict, mistake, credit, says, Message.none(), "", Optional.empty(), price);
    }

    @API(status = API.Status.INTERNAL)
    public static Judgement correct(Message says) {
        return new Judgement(Finding.Verdict.CORRECT, Optional.empty(), Rational.ONE, says, Optional.empty());
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public static Judgement correct(String message) {
        return correct(Message.verbatim(message));
    }

    @API(status = API.Status.INTERNAL)
    public static Judgement followThrough(Message says) {
        return new Judgement(Finding.Verdict.FOLLOW_THROUGH, Optional.empty(), Rational.ONE, says, Optional.empty());
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public static Judgement followThrough(String message) {
        return followThrough(Message.verbatim(message));
    }

    /** A near miss: it keeps part of its marks, and later work may follow through from it. */
    @API(status = API.Status.INTERNAL)
    public static Judgement slip(Mistake mistake, Message says) {
        return priced(Price.SLIP, mistake, says);
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public static Judgement slip(Mistake mistake, String message) {
        return slip(mistake, Message.verbatim(message));
    }

    /** A wrong method, carried out properly. It keeps less than a slip. */
    @API(status = API.Status.INTERNAL)
    public static Judgement wrongMethod(Mistake mistake, Message says) {
        return priced(Price.WRONG_METHOD, mistake, says);
    }

    private static Judgement priced(Price price, Mistake mistake, Message says) {
        return new Judgement(Finding.Verdict.WRONG, Optional.of(mistake), price.usual(), says, Optional.of(price));
    }

    /** An entry that earns nothing. */
    @API(status = API.Status.INTERNAL)
    public static Judgement wrong(Mistake mistake, Message says) {
        return new Judgement(Finding.Verdict.WRONG, Optional.of(mistake), Rational.ZERO, says, Optional.empty());
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public static Judgement wrong(Mistake mistake, String message) {
        return wrong(mistake, Message.verbatim(message));
    }

    /**
     * A slip if it is near, and otherwise simply wrong.
     *
     * @deprecated {@code Check} decides what is near, and what it keeps
     */
    @Deprecated
    public static Judgement fault(boolean near, Mistake mistake, String message) {
        return near ? slip(mistake, message) : wrong(mistake, message);
    }

    /**
     * A fault in a list or a program, which keeps the share of it that is right.
     *
     * @deprecated {@code Check} decides what is near, and what it keeps
     */
    @Deprecated
    public static Judgement partly(Rational credit, Mistake mistake, String message) {
        return wrong(mistake, message).worth(credit.max(Rational.ZERO));
    }

    /** The slip of rounding too coarsely, which is a habit. */
    @API(status = API.Status.INTERNAL)
    public static Judgement rounded(Decimals decimals) {
        Message says = decimals.equals(Decimals.EXACT)
                ? Message.of("shared.rounded-exact")
                : Message.of("shared.rounded", decimals.leastPlaces());
        return slip(Mistake.ROUNDED, says).asHabit("rounding");
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public static Judgement rounded(String what, Decimals decimals) {
        return rounded(decimals).withMessage(what + " only approximate. " + decimals.advice());
    }

    public String message() {
        return says.text();
    }

    public String correction() {
        return corrects.text();
    }

    @API(status = API.Status.INTERNAL)
    public Judgement withMessage(Message other) {
        return new Judgement(verdict, mistake, credit, other, corrects, habit, work, price);
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public Judgement withMessage(String text) {
        return withMessage(Message.verbatim(text));
    }

    @API(status = API.Status.INTERNAL)
    public Judgement withCorrection(Message other) {
        return new Judgement(verdict, mistake, credit, says, other, habit, work, price);
    }

    /** @deprecated a course cannot reword a string; pass a {@code Message} */
    @Deprecated
    public Judgement withCorrection(String text) {
        return withCorrection(Message.verbatim(text));
    }

    /** With a credit that the marking package has worked out from the course's prices. */
    @API(status = API.Status.INTERNAL)
    public Judgement worth(Rational share) {
        return new Judgement(verdict, mistake, share, says, corrects, habit, work, Optional.empty());
    }

    @API(status = API.Status.INTERNAL)
    public Judgement at(Prices prices) {
        return new Judgement(
                verdict, mistake, price.map(prices::of).orElse(credit), says, corrects, habit, work, price);
    }

    public Judgement asHabit(String name) {
        return new Judgement(verdict, mistake, credit, says, corrects, name, work, price);
    }

    public Judgement showing(OwnWork own) {
        return new Judgement(verdict, mistake, credit, says, corrects, habit, Optional.of(own), price);
    }

    public boolean isWrong() {
        return verdict == Finding.Verdict.WRONG;
    }

    /** Whether later work may follow through from the entry. */
    public boolean isNear() {
        return credit.signum() > 0 || price.isPresent();
    }
}
