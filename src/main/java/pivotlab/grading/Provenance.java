package pivotlab.grading;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import pivotlab.course.IssuedProblem;
import pivotlab.exercise.Dice;
import pivotlab.syntax.Json;
import pivotlab.syntax.Sheet;

/**
 * What a student's marks came from, in brief, since a large class's sheets would not fit in memory together.
 *
 * @param file the marked file, if it could be read
 * @param statedStudent the id on its {@code student:} line
 * @param sheet a digest of its lines
 * @param problems a digest of the problems that were issued
 */
public record Provenance(Optional<Attempt.Item> file, Optional<String> statedStudent, String sheet, String problems) {
    private static final int DIGEST_BYTES = 8;

    static Provenance of(Optional<Attempt.Item> file, Optional<Sheet> sheet, List<IssuedProblem> problems) {
        List<String> lines = new ArrayList<>();
        sheet.ifPresent(found -> found.lines().forEach(line -> lines.add(line.number() + line.typed())));
        return new Provenance(
                file.filter(any -> sheet.isPresent()),
                sheet.flatMap(Sheet::student),
                digest(lines),
                digest(problems.stream()
                        .map(problem -> Json.oneLine(problem.stored()))
                        .toList()));
    }

    private static String digest(List<String> texts) {
        return HexFormat.of().formatHex(Dice.digest(texts.toArray(String[]::new)), 0, DIGEST_BYTES);
    }
}
