package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pivotlab.lp.Constraint;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Notation;
import pivotlab.lp.PivotPath;
import pivotlab.lp.PivotRule;
import pivotlab.lp.Tableau;
import pivotlab.math.Rational;
import pivotlab.syntax.Names;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;

/** How the course writes the simplex method, and which pivots it allows. */
public record Conventions(Notation notation, Slacks slacks, PivotRule rule) {
    public static Conventions read(Section options) {
        return new Conventions(
                options.choice("notation", Notation.DICTIONARY),
                options.choice("slacks", Slacks.W),
                options.choice("rule", PivotRule.ANY));
    }

    /** For a method that does not start from a feasible slack basis, on which the lexicographic rule relies. */
    public static Conventions readForAnyStart(Section options) {
        return new Conventions(
                options.choice("notation", Notation.DICTIONARY),
                options.choice("slacks", Slacks.W),
                ruleForAnyStart(options));
    }

    public static PivotRule ruleForAnyStart(Section options) {
        Map<String, PivotRule> rules = new LinkedHashMap<>();
        for (PivotRule rule : List.of(PivotRule.ANY, PivotRule.LARGEST, PivotRule.BLAND)) {
            rules.put(Node.spelling(rule), rule);
        }
        return options.find("rule").map(field -> field.choice(rules)).orElse(PivotRule.ANY);
    }

    public Node.Mapping toNode() {
        return Node.mapping()
                .with("notation", Node.of(notation))
                .with("slacks", Node.of(slacks))
                .with("rule", Node.of(rule));
    }

    /** The state at the slack basis of a maximum with no equalities. It need not be feasible. */
    public Tableau start(LinearProgram program) {
        List<Constraint> rows = new ArrayList<>(program.constraints());
        rows.replaceAll(SlackForm::atMost);
        return Tableau.initial(program.withConstraints(rows), slacks.of(program));
    }

    /** Refuses, at a key of {@code given}, data that the integer notation cannot show. */
    public void checkWhole(Tableau start, Section given, String key) {
        if (notation == Notation.INTEGER && !start.cells().all(Rational::isInteger)) {
            throw given.error(key, "`notation: integer` needs whole numbers; multiply each row by its denominators");
        }
    }

    /** The board on which a student repeats a worked path. */
    public Board board(LinearProgram program, PivotPath path, Procedure procedure) {
        Names names = slacks.names(program, path.first().variables());
        return new Board(path.first(), notation, rule, names, path.length(), procedure);
    }
}
