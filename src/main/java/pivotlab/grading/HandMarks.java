package pivotlab.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.math.Rational;
import pivotlab.messages.Message;

/** The marks that a person has entered: for written answers, and in place of any other score. */
public record HandMarks(Map<Place, List<Mark>> marks, Map<Place, Ruling> rulings) {
    static final HandMarks NONE = new HandMarks(Map.of(), Map.of());

    /** The number that stands for a student's whole grade. */
    static final int TOTAL = 0;

    /** One problem of one student, whose id is in lower case. */
    record Place(String student, int problem) {
        static Place of(String student, int problem) {
            return new Place(student.toLowerCase(Locale.ROOT), problem);
        }
    }

    /**
     * One row's mark for a written answer.
     *
     * @param fingerprint of the answer that was marked; empty for whatever answer there is
     * @param share of the written part's points
     * @param items the points for each item of the rubric, if they were given
     */
    record Mark(String fingerprint, Rational share, List<Rational> items, String comment) {}

    /** An override. With no share of the points, it lets the marker's own score stand. */
    record Ruling(Optional<Rational> share, String comment) {
        /** There is no score to confirm for a written answer that nobody has marked. */
        boolean settles(boolean awaitsMarking) {
            return share.isPresent() || !awaitsMarking;
        }

        BigDecimal applied(BigDecimal before, BigDecimal outOf) {
            return share.map(given -> given.multiply(Rational.of(outOf)).toDecimal(2, RoundingMode.HALF_UP))
                    .orElse(before);
        }

        Message explained(BigDecimal before, BigDecimal outOf) {
            Message sentence = share.isEmpty()
                    ? Message.of("sheet.score-confirmed")
                    : Message.of("sheet.score-set", GradesCsv.number(applied(before, outOf)), GradesCsv.number(before));
            return sentence.then(Message.verbatim(comment.strip()));
        }
    }

    /** The mark for this very answer, or else one for whatever answer there is. */
    Optional<Mark> find(String student, int problem, String fingerprint) {
        List<Mark> rows = marks.getOrDefault(Place.of(student, problem), List.of());
        return Stream.of(fingerprint, "")
                .flatMap(wanted ->
                        rows.stream().filter(mark -> mark.fingerprint().equals(wanted)))
                .findFirst();
    }

    Optional<Ruling> ruling(String student, int problem) {
        return Optional.ofNullable(rulings.get(Place.of(student, problem)));
    }
}
