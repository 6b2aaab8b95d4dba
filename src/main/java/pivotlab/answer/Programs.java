package pivotlab.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads the programs of specs and files. They hold no remarks, so every word in them is a name. */
public final class Programs {
    private Programs() {}

    /** A program of any size. */
    public static WrittenProgram read(Passage passage, List<Variable> given) {
        passage.refuseLongLines();
        List<Statement> statements = new ArrayList<>();
        Phrase typed = Arithmetic.withoutRoots(Tokenizer.of(passage.lines()));
        List<Phrase> lines = typed.lines();
        try {
            if (isAsStored(lines)) {
                return withObjective(new WrittenProgram(lines, given, false));
            }
            for (Phrase line : Statements.lines(SignStatement.respelt(Layout.tidied(typed)))) {
                Scopes scopes = Scopes.of(line);
                for (Phrase statement : Statements.in(scopes.line())) {
                    refuseIfTwoWays(statement, line);
                    statements.add(new Statement(statement, scopes.ranges()));
                }
            }
            return linear(withObjective(WrittenProgram.of(statements, given, Map.of(), false)));
        } catch (Misfit misfit) {
            throw misfit.asFinal();
        }
    }

    /** A program that a student could give as an answer, within the limits on its size. */
    public static WrittenProgram readShort(Passage passage, List<Variable> given) {
        ListMarks.refuseDoubtfulDashes(Tokenizer.of(passage.lines()).lines());
        return read(passage, given).withinLimits();
    }

    /** Whether each line is one statement with no label and no index, as in an issued problem. */
    private static boolean isAsStored(List<Phrase> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Phrase line = lines.get(i);
            boolean isStatement = i == 0
                    ? line.first().isIn(Statements.GOALS) && line.after(0).isBareAlgebra()
                    : isBareRow(line);
            if (!isStatement || line.has(WrittenProgram::mayBeShorthand)) {
                return false;
            }
        }
        return true;
    }

    /** A row, or the signs of a list of variables. */
    private static boolean isBareRow(Phrase line) {
        int start = 0;
        while (line.get(start).isSymbolic()
                && line.get(start).hasDigit()
                && line.get(start + 1).is(",")) {
            start += 2;
        }
        Phrase last = line.after(start - 1);
        return last.isBareAlgebra() && last.get(last.size() - 2).isRelation() && (start == 0 || last.size() == 3);
    }

    private static WrittenProgram linear(WrittenProgram program) {
        if (!program.ratioLines().isEmpty()) {
            throw new Misfit(program.ratioLines().get(0), Message.of("reading.division-by-variable"));
        }
        return program;
    }

    static WrittenProgram withObjective(WrittenProgram program) {
        if (!program.hasObjective()) {
            throw new Misfit(Message.of("reading.no-objective"));
        }
        return program;
    }

    /** Whether a statement such as {@code 10 <= x1, x2 <= 30} could give each variable one bound or both. */
    static boolean hasTwoReadings(Phrase statement, Phrase line) {
        List<Phrase> sides = statement.sides(Token::isInequality);
        if (sides.size() != 3 || sides.get(1).size() != 3 || !Statements.isNames(sides.get(1))) {
            return false;
        }
        Phrase low = sides.get(0);
        Token second = sides.get(1).last();
        boolean areOpposite =
                low.first().is("-") && low.after(0).folded().equals(sides.get(2).folded());
        long bounds = IntStream.range(0, line.size())
                .filter(at -> line.get(at).is(second.word()))
                .filter(at ->
                        line.get(at - 1).isInequality() || line.get(at + 1).isInequality())
                .count();
        return !areOpposite && (!low.folded().equals("0") || bounds > 1);
    }

    private static void refuseIfTwoWays(Phrase statement, Phrase line) {
        if (hasTwoReadings(statement, line)) {
            throw new Unreadable(statement.first().line(), Message.of("reading.one-bound-or-both", statement.quoted()));
        }
    }
}
