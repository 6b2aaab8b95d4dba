package pivotlab.exercise.modelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.exercise.formulation.ProgramProjection;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.syntax.Field;
import pivotlab.syntax.Line;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/**
 * The instructor's model.
 *
 * @param text as it was written, with the comments that name its constraints
 * @param lines the line of each constraint
 */
record StoryModel(String text, LinearProgram program, List<Line> lines) {
    private static final int MOST_ROWS = 30;

    static StoryModel read(Field lp, List<Variable> variables) {
        Map<Integer, Line> byNumber = new HashMap<>();
        ProgramReader.Reading reading = lp.read(passage -> {
            passage.lines().forEach(line -> byNumber.put(line.number(), line));
            return ProgramReader.readAnswer(passage, variables, Numeral::value);
        });
        for (Variable variable : reading.program().variables()) {
            if (!variables.contains(variable)) {
                throw lp.error("the model uses " + Unreadable.quote(variable.name())
                        + "; explain it under `variables`, or put it in braces if it is a drawn number");
            }
            if (!ProgramProjection.uses(reading.program(), variable)) {
                throw lp.error("the model does not use " + variable + "; use it, or remove it from `variables`");
            }
        }
        ProgramReader.Reading ordered =
                ProgramProjection.onto(variables, reading).orElseThrow();
        if (ordered.program().height() < 1 || ordered.program().height() > MOST_ROWS) {
            throw lp.error("give the model from 1 to " + MOST_ROWS + " constraints");
        }
        return new StoryModel(
                lp.text(),
                ordered.program(),
                reading.lines().stream().map(byNumber::get).toList());
    }

    /** The comment that names a constraint, which may be empty. */
    String label(int row) {
        String typed = lines.get(row).typed();
        return typed.contains("#") ? typed.substring(typed.indexOf('#') + 1).strip() : "";
    }

    /** A formula for a constraint as it was written, if it has variables on the right, as a ratio does. */
    Optional<String> uncollected(int row) {
        return Optional.of(lines.get(row).text().replaceAll("(?<![\\w./])1 (?=\\p{L})", ""))
                .filter(text -> text.matches("[^<>=;]+[<>]?=[^<>=;]*\\p{L}[^<>=;]*"))
                .filter(text -> text.matches("[-+*/<>=()., A-Za-z0-9]+"))
                .map(text -> text.replaceAll("([A-Za-z])(\\d+)", "$1_{$2}")
                        .replace("<=", "\\le ")
                        .replace(">=", "\\ge ")
                        .replace("*", "\\cdot "));
    }
}
