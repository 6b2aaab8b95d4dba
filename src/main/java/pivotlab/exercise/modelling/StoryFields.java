package pivotlab.exercise.modelling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import pivotlab.exercise.formulation.TypedProgram;
import pivotlab.lp.Variable;
import pivotlab.syntax.Field;
import pivotlab.syntax.Section;
import pivotlab.syntax.Texts;
import pivotlab.syntax.Unreadable;

/** The parts of a spec that tell a story. Under {@code random} they hold gaps, which each draw fills. */
record StoryFields(Field story, Optional<Field> table, Field variables, Field lp) {
    private static final int MOST_VARIABLES = 12;

    static StoryFields read(Section section) {
        return new StoryFields(
                section.get("story", "A workshop makes ..."),
                section.find("table"),
                section.get("variables", "{x1: the number of tables made}"),
                section.get("lp", "|"));
    }

    /** Every text that students see. */
    List<Field> shown() {
        List<Field> shown = new ArrayList<>(List.of(story));
        table.ifPresent(shown::add);
        shown.addAll(variables.section().members().values());
        return shown;
    }

    ModellingProblem problem() {
        return problem(field -> field, field -> field);
    }

    /** The problem once the gaps are filled, in one way for prose and in another for the model. */
    ModellingProblem problem(UnaryOperator<Field> fillProse, UnaryOperator<Field> fillModel) {
        List<String> paragraphs = Texts.paragraphs(fillProse.apply(story).text());
        Story told = new Story(
                paragraphs, table.map(fillProse).map(StoryFields::rows).orElse(List.of()), meanings(fillProse));
        return new ModellingProblem(told, StoryModel.read(fillModel.apply(lp), told.names()));
    }

    private List<Story.Meaning> meanings(UnaryOperator<Field> fill) {
        List<Story.Meaning> meanings = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        variables.section().members().forEach((name, field) -> {
            TypedProgram.requireShortNames(field, List.of(new Variable(name)));
            if (!seen.add(name.toLowerCase(Locale.ROOT))) {
                throw field.error("letter case does not tell variables apart; rename " + name);
            }
            meanings.add(new Story.Meaning(new Variable(name), fill.apply(field).text()));
        });
        if (meanings.isEmpty() || meanings.size() > MOST_VARIABLES) {
            throw variables.error(
                    "give from 1 to " + MOST_VARIABLES + " variables, as in `x1: the number of tables made`");
        }
        return meanings;
    }

    private static List<List<String>> rows(Field table) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : table.text().lines().filter(each -> !each.isBlank()).toList()) {
            List<String> cells =
                    Texts.pieces(line, '|').stream().map(String::strip).toList();
            if (!rows.isEmpty() && cells.size() != rows.get(0).size()) {
                throw table.error(
                        "row " + (rows.size() + 1) + " of the table has " + cells.size() + " cells and the first has "
                                + rows.get(0).size() + "; put `|` between cells, also empty ones");
            }
            for (String cell : cells) {
                if (!cell.chars().allMatch(StoryFields::fitsInCell)) {
                    throw table.error("the cell " + Unreadable.quote(cell) + " may hold only Latin letters, digits and "
                            + ". , : ; ( ) / ' + -; write a symbol as a word, or put it in the story");
                }
            }
            rows.add(cells);
        }
        return rows;
    }

    /** A cell is set inside a formula, where other characters have a meaning to TeX. */
    private static boolean fitsInCell(int character) {
        boolean isAccented = character >= 'À' && character <= 'ÿ' && Character.isLetter(character);
        return isAccented
                || Texts.isLatin(character)
                || Texts.isDigit(character)
                || " .,:;()/'+-".indexOf(character) >= 0;
    }
}
