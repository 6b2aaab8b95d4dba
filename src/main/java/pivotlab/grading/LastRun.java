package pivotlab.grading;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pivotlab.course.Course;
import pivotlab.course.ProblemSet;
import pivotlab.course.StoredFile;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/** The grades of the run before, in {@code out/SET/results.json}, against which a regrade is compared. */
public final class LastRun {
    private static final int FORMAT = 1;
    private static final String KEPT = "The grade given earlier is higher, and stands.";

    /** A student whose grade or status differs from the run before. */
    public record Change(String student, String before, String after, List<String> reasons) {}

    private final Map<String, Standing> standings;

    private LastRun(Map<String, Standing> standings) {
        this.standings = standings;
    }

    public static Path file(Course course, ProblemSet set) {
        return course.out(set).resolve("results.json");
    }

    public static Optional<LastRun> read(Path path) {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        Section top = StoredFile.open(path, FORMAT, "delete it to grade without a comparison");
        Map<String, Standing> standings = new HashMap<>();
        top.get("students", "{}")
                .section()
                .members()
                .forEach((id, field) -> standings.put(fold(id), Standing.read(field)));
        return Optional.of(new LastRun(standings));
    }

    /** With {@code provisional}, a grade in review counts as given. */
    public static String toJson(ClassResult result, Optional<LastRun> last, boolean provisional) {
        Map<String, Standing> standings = new TreeMap<>();
        for (ClassResult.Row row : result.rows()) {
            Optional<Grade> given =
                    row.isSettled(provisional) ? Optional.of(row.grade()) : last.flatMap(run -> run.givenTo(row));
            standings.put(row.student().id(), Standing.of(row, given));
        }
        return Json.indented(Node.mapping()
                .with("format", Node.of(FORMAT))
                .with("students", Node.mapping(standings, Standing::toNode)));
    }

    private Optional<Grade> givenTo(ClassResult.Row row) {
        return Optional.ofNullable(standings.get(fold(row.student().id()))).flatMap(Standing::given);
    }

    /** The higher of the two grades, as shares of the maximum. An excusal or a set total stands. */
    public ClassResult.Row keepHigher(ClassResult.Row row) {
        Optional<Grade> given = givenTo(row);
        if (given.isEmpty()
                || row.status() == ClassResult.Status.EXCUSED
                || row.grade().overridden()) {
            return row;
        }
        BigDecimal earlier = given.get().scaledTo(row.grade().outOf());
        if (row.hasGrade() && earlier.compareTo(row.grade().value()) <= 0) {
            return row;
        }
        return new ClassResult.Row(
                row.student(),
                row.sheet(),
                row.provenance(),
                row.hasGrade() ? row.status() : ClassResult.Status.GRADED,
                row.grade().replacedBy(earlier, KEPT, false),
                row.doubts());
    }

    public List<Change> changes(ClassResult result) {
        List<Change> changes = new ArrayList<>();
        for (ClassResult.Row row : result.rows()) {
            Standing before = standings.get(fold(row.student().id()));
            Standing now = Standing.of(row, Optional.empty());
            if (before == null) {
                changes.add(new Change(
                        row.student().id(), "not listed", now.shown(), List.of("They are new to the class.")));
            } else if (!before.shown().equals(now.shown()) || isNewlyKept(before, now)) {
                changes.add(new Change(row.student().id(), before.shown(), now.shown(), reasons(before, now)));
            }
        }
        return changes;
    }

    private static boolean isNewlyKept(Standing before, Standing now) {
        return now.grade().adjustments().contains(KEPT)
                && !before.grade().adjustments().contains(KEPT);
    }

    private static List<String> reasons(Standing before, Standing now) {
        List<String> reasons = new ArrayList<>();
        if ((before.status() == ClassResult.Status.EXCUSED) != (now.status() == ClassResult.Status.EXCUSED)) {
            return List.of("The set's `excused` has changed.");
        }
        if (!before.problems().equals(now.problems())) {
            reasons.add("Their problems were reissued.");
        } else if (before.sheet().isEmpty() != now.sheet().isEmpty()) {
            reasons.add(now.sheet().isEmpty() ? "Their sheet is not among these files." : "A sheet has come in.");
        } else {
            reasons.addAll(scoreChanges(before, now));
        }
        List<String> earlier = before.grade().adjustments();
        List<String> current = now.grade().adjustments();
        current.stream().filter(sentence -> !earlier.contains(sentence)).forEach(reasons::add);
        earlier.stream()
                .filter(sentence -> !current.contains(sentence))
                .forEach(sentence -> reasons.add("No longer so: " + sentence));
        if (reasons.isEmpty()) {
            reasons.add(
                    now.status() == ClassResult.Status.REVIEW
                            ? "There is something new to review."
                            : "The review is settled.");
        }
        return reasons;
    }

    private static List<String> scoreChanges(Standing before, Standing now) {
        List<String> reasons = new ArrayList<>();
        for (int i = 0; i < Math.min(before.scores().size(), now.scores().size()); i++) {
            Standing.Score old = before.scores().get(i);
            Standing.Score score = now.scores().get(i);
            if (old.value().compareTo(score.value()) != 0) {
                String cause = "the prices, the rule on decimals, or Pivotlab's version has changed";
                if (old.byHand() || score.byHand()) {
                    cause = score.byHand() ? "a person's mark" : "a person's mark no longer applies";
                } else if (!before.sheet().equals(now.sheet())) {
                    cause = "the sheet is a different one";
                }
                reasons.add("Problem " + (i + 1) + " went from " + GradesCsv.number(old.value()) + " to "
                        + GradesCsv.number(score.value()) + ": " + cause + ".");
            }
        }
        return reasons;
    }

    private static String fold(String id) {
        return id.toLowerCase(Locale.ROOT);
    }
}
