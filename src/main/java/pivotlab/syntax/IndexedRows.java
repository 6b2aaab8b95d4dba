package pivotlab.syntax;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import pivotlab.lp.Variable;

/** Rows written once for a whole family, as in {@code -d <= r_i <= d}. */
final class IndexedRows {
    private static final Pattern HALF_NUMBERED = Pattern.compile("\\p{L}_(?:[ijk]\\d|\\d[ijk])");

    private final Names names;
    private final List<Variable> general;

    /** Takes the names that stand for a family out of {@code names}, which must by now hold every member. */
    IndexedRows(Names names, List<Variable> given, LinearForm objective) {
        this.names = names;
        for (Variable variable : names.variables()) {
            if (HALF_NUMBERED.matcher(variable.name()).matches()) {
                throw notSpelledOut(variable);
            }
        }
        general = names.variables().stream()
                .filter(each -> Indices.isGeneral(each.name()) && !given.contains(each))
                .filter(each -> !Indices.members(each.name(), names).isEmpty())
                .filter(each -> each.name().contains("_") || !objective.terms().containsKey(each))
                .toList();
        for (Variable variable : general) {
            if (objective.terms().containsKey(variable)) {
                throw notSpelledOut(variable);
            }
            names.forget(variable);
        }
    }

    /** One row for each member of the family that a row is about; the row itself if it is about none. */
    List<LinearForm> spelledOut(LinearForm row) {
        if (Collections.disjoint(row.terms().keySet(), general)) {
            return List.of(row);
        }
        List<Variable> mentioned =
                general.stream().filter(row.terms()::containsKey).toList();
        return Indices.members(mentioned.get(0).name(), names).stream()
                .map(member -> at(member.subscript(), row, mentioned))
                .toList();
    }

    private LinearForm at(String subscript, LinearForm row, List<Variable> mentioned) {
        LinearForm result = LinearForm.of(row.constant());
        for (Variable variable : row.terms().keySet()) {
            Variable meant = variable;
            if (mentioned.contains(variable)) {
                boolean sameIndex = index(variable).equals(index(mentioned.get(0)));
                meant = names.find(variable.name().charAt(0) + subscript)
                        .filter(member -> sameIndex)
                        .orElseThrow(() -> notSpelledOut(variable));
            }
            result = result.add(LinearForm.of(meant).scale(row.coefficient(variable)));
        }
        return result;
    }

    private static String index(Variable variable) {
        return variable.name().substring(1).replace("_", "");
    }

    private static Unreadable notSpelledOut(Variable variable) {
        return new Unreadable("it is unclear which variables " + Unreadable.quote(variable.name())
                + " stands for; write each one out");
    }
}
