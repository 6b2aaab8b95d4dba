package pivotlab.grading;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.math.Rational;

/** The marks that a person has entered for written answers. */
public record HandMarks(Map<Place, List<Mark>> marks) {
    static final HandMarks NONE = new HandMarks(Map.of());

    /** One problem of one student, whose id is in lower case. */
    record Place(String student, int problem) {
        static Place of(String student, int problem) {
            return new Place(student.toLowerCase(Locale.ROOT), problem);
        }
    }

    /**
     * One row's mark.
     *
     * @param fingerprint of the answer that was marked; empty for whatever answer there is
     * @param share of the written part's points
     * @param items the points for each item of the rubric, if they were given
     */
    record Mark(String fingerprint, Rational share, List<Rational> items, String comment) {}

    /** The mark for this very answer, or else one for whatever answer there is. */
    Optional<Mark> find(String student, int problem, String fingerprint) {
        List<Mark> rows = marks.getOrDefault(Place.of(student, problem), List.of());
        return Stream.of(fingerprint, "")
                .flatMap(wanted ->
                        rows.stream().filter(mark -> mark.fingerprint().equals(wanted)))
                .findFirst();
    }
}
