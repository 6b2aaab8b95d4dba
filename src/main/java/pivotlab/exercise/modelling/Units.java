package pivotlab.exercise.modelling;

import java.util.List;
import java.util.regex.Pattern;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.syntax.Unreadable;

/** Tells a unit, such as the kg of {@code x1 <= 60 kg}, from a variable of the student's own. */
final class Units {
    private Units() {}

    /** A unit is not simply dropped, since it may scale its number, and the same letter may be meant as a variable. */
    static void refuse(String text, LinearProgram program, List<Variable> given) {
        for (Variable variable : program.variablesThatAre(Sign.FREE)) {
            // Among x1 and x2, an x has lost its subscript, which has a message of its own.
            boolean isOwn = given.stream()
                    .noneMatch(each -> each.equals(variable) || each.stem().equalsIgnoreCase(variable.name()));
            if (isOwn && variable.subscript().isEmpty() && onlyFollowsNumbers(variable, text)) {
                throw new Unreadable(Unreadable.quote(variable.name())
                        + " could be a unit or a variable; write each number without its unit, "
                        + "and define any variable of your own by an equation");
            }
        }
    }

    private static boolean onlyFollowsNumbers(Variable variable, String text) {
        String name = "(?<!\\p{L})" + Pattern.quote(variable.name()) + "(?![\\w'])";
        Pattern afterNumber = Pattern.compile("(?i)[\\d)]\\h*+[(\\[]?" + name);
        Pattern asTerm = Pattern.compile("(?i)[-+=<>]\\h*+" + name + "|" + name + "\\h*+[-+=<>]");
        String rest = afterNumber.matcher(text).replaceAll("0");
        return !rest.equals(text) && !asTerm.matcher(rest).find();
    }
}
