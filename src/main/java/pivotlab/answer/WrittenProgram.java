package pivotlab.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pivotlab.lp.LinearProgram;
import pivotlab.lp.Variable;
import pivotlab.math.Rational;
import pivotlab.messages.Message;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Numeral;
import pivotlab.syntax.Printer;
import pivotlab.syntax.ProgramReader;
import pivotlab.syntax.Unreadable;

/** A program as it was written, whose decimals can still be taken in more than one way. */
public final class WrittenProgram {
    private final List<Phrase> statements;
    private final boolean inSolverForm;
    private final ProgramBuilder built;
    private final ProgramReader.Reading exact;
    private final boolean assumesSigns;

    /** In a solver's form, which is CPLEX's or LINDO's, a variable is nonnegative unless it is said not to be. */
    WrittenProgram(List<Phrase> statements, List<Variable> given, boolean inSolverForm) {
        this.statements = statements;
        this.inSolverForm = inSolverForm;
        built = new ProgramBuilder(statements, given);
        assumesSigns = inSolverForm && !built.statesNonnegativity() && built.assumeNonnegative();
        exact = built.reading(Numeral::value);
    }

    /** The statements without their labels, and with their indices written out. */
    static WrittenProgram of(
            List<Statement> written, List<Variable> given, Map<String, List<Rational>> data, boolean inSolverForm) {
        List<Statement> bare = RowLabels.without(written, given);
        List<Phrase> statements = new ArrayList<>();
        if (bare.stream().anyMatch(statement -> statement.phrase().has(WrittenProgram::mayBeShorthand))) {
            Indexing indexing = new Indexing(given, data, bare);
            bare.forEach(statement -> statements.addAll(indexing.spelledOut(statement)));
        } else {
            bare.forEach(statement -> statements.add(statement.phrase()));
        }
        return new WrittenProgram(statements, given, inSolverForm);
    }

    static boolean mayBeShorthand(Token token) {
        return token.isDots()
                || (token.isWord()
                        && (Indexing.isSum(token)
                                || Indexing.looksIndexed(token)
                                || token.word().contains("_")));
    }

    /** With each decimal taken at its word. */
    public ProgramReader.Reading exact() {
        return exact;
    }

    public ProgramReader.Reading reading(Function<Numeral, Rational> valueOf) {
        return hasDecimals() ? built.reading(valueOf) : exact;
    }

    /** The same text, where these variables come first whether they are used or not. */
    public WrittenProgram over(List<Variable> given) {
        return new WrittenProgram(statements, given, inSolverForm);
    }

    public boolean hasDecimals() {
        return statements.stream().anyMatch(statement -> Numerals.placesIn(statement) > 0);
    }

    /** The lines that divide by a variable. They are not linear as written, and are read as if multiplied out. */
    public List<Integer> ratioLines() {
        return built.ratioLines();
    }

    boolean hasObjective() {
        return built.hasObjective();
    }

    boolean assumesSigns() {
        return assumesSigns;
    }

    /** Refuses a program that is past the limits on a student's answer. */
    WrittenProgram withinLimits() {
        LinearProgram program = exact.program();
        if (program.width() > Limits.PROGRAM_VARIABLES || program.height() > Limits.PROGRAM_ROWS) {
            throw new Unreadable(
                    Message.of("reading.program-too-large", Limits.PROGRAM_VARIABLES, Limits.PROGRAM_ROWS));
        }
        int bits = BigInteger.TEN.pow(Limits.PROGRAM_DIGITS).bitLength();
        Predicate<Rational> isShort = number -> number.bitLength() <= bits;
        if (!program.costs().append(program.rightSides()).all(isShort)
                || !program.constraints().stream()
                        .allMatch(row -> row.coefficients().all(isShort))) {
            throw new Unreadable(Message.of("reading.program-number-too-long", Limits.PROGRAM_DIGITS));
        }
        return this;
    }

    /** Two entries give the same answer wherever on the sheet they stand. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof WrittenProgram other && exact.program().equals(other.exact.program());
    }

    @Override
    public int hashCode() {
        return exact.program().hashCode();
    }

    @Override
    public String toString() {
        return Printer.tidyProgram(exact.program());
    }
}
