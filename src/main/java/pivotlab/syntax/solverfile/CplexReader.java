package pivotlab.syntax.solverfile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.lp.Goal;
import pivotlab.lp.Relation;
import pivotlab.math.Rational;
import pivotlab.syntax.ProgramFile;
import pivotlab.syntax.Unreadable;

/** Reads the CPLEX LP form, in which a statement may run over lines and names are case-sensitive. */
public final class CplexReader {
    private static final Pattern HEADING = Pattern.compile(
            "(?i)\\s*+(max(?:imi[sz]e|imum)?|min(?:imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.t\\.|st\\.?"
                    + "|bounds?|gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?"
                    + "|semi(?:s|-continuous)?|sos|lazy\\s+constraints|end)"
                    + "(?::\\s*+$|(?=\\s|$)(?!\\s*+(?:[:<>=]|free\\b)))");
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|<=|>=|=<|=>|->|[^-+<>=:\\s\\[\\]*^/][^-+<>=:\\s*^]*+|\\S");
    private static final Pattern NAME = Pattern.compile("[^-+<>=:\\d\\[\\]*^/,].*");
    private static final Pattern BLOCK_COMMENT = Pattern.compile("(?s)\\\\\\*.*?\\*\\\\");

    private record Word(String text, int line) {}

    private final SparseProgram program = new SparseProgram();
    private final Deque<Word> words = new ArrayDeque<>();
    private int line;

    private CplexReader() {}

    public static ProgramFile read(String text) {
        return new CplexReader().file(text);
    }

    private ProgramFile file(String text) {
        String uncommented = BLOCK_COMMENT
                .matcher(text)
                .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""));
        List<String> lines = uncommented.lines().toList();
        Word section = new Word("", 0);
        for (int i = 0; i < lines.size() && !section.text().equals("end"); i++) {
            String rest = lines.get(i).replaceFirst("\\\\.*", "");
            int number = i + 1;
            Matcher heading = HEADING.matcher(rest);
            // Past the objective's heading, "max" and "min" are names like any other.
            if (heading.lookingAt()
                    && (section.text().isEmpty() || !heading.group(1).matches("(?i)m.*"))) {
                section(section);
                section = new Word(heading.group(1).toLowerCase(Locale.ROOT), number);
                rest = rest.substring(heading.end());
            }
            TOKEN.matcher(rest).results().forEach(token -> words.add(new Word(token.group(), number)));
        }
        if (section.text().isEmpty()) {
            throw new Unreadable(1, "a CPLEX LP file starts with Maximize or Minimize");
        }
        section(section);
        return program.build();
    }

    private void section(Word heading) {
        String name = heading.text();
        try {
            if (name.matches("max.*|min.*")) {
                program.goal = name.startsWith("max") ? Goal.MAX : Goal.MIN;
                label();
                program.constant = terms(program.objective);
                if (!words.isEmpty()) {
                    throw unexpected("`+`, `-` or `Subject To`");
                }
            } else if (name.matches("(?:gen|int|bin|semi|sos).*") && !words.isEmpty()) {
                throw SparseProgram.notLinear(
                                "the section " + Unreadable.quote(name) + " (integer or special variables)")
                        .at(heading.line());
            } else if (name.isEmpty() && !words.isEmpty()) {
                throw unexpected("Maximize or Minimize");
            }
            while (!words.isEmpty() && !name.equals("end")) {
                if (name.startsWith("bound")) {
                    bound();
                } else {
                    constraint();
                }
            }
        } catch (Unreadable e) {
            throw e.at(line);
        }
    }

    private void constraint() {
        String name = label();
        Map<String, Rational> terms = new HashMap<>();
        Optional<Rational> front = Optional.empty();
        Optional<Relation> frontRelation = Optional.empty();
        if (startsWithBound()) {
            front = limit();
            frontRelation = Optional.of(relation().reversed());
        }
        Rational constant = terms(terms);
        boolean hasBack = frontRelation.isEmpty() || isRelation(peek(0));
        Relation sense = hasBack ? relation() : frontRelation.get();
        SparseProgram.Row row = program.addRow(name, sense);
        row.terms().putAll(terms);
        if (frontRelation.isPresent()) {
            row.bounds().restrict(frontRelation.get(), front.map(value -> value.subtract(constant)));
        }
        if (hasBack) {
            int sideLine = line;
            row.bounds().restrict(sense, limit().map(value -> value.subtract(constant)));
            if (peek(0).equals("->")) {
                throw SparseProgram.notLinear("an indicator constraint");
            }
            if (!words.isEmpty() && words.element().line() == sideLine && !peek(1).equals(":")) {
                throw unexpected("the end of the constraint, with every variable on its left side,");
            }
        }
    }

    private void bound() {
        if (startsWithBound()) {
            Optional<Rational> value = limit();
            Relation relation = relation().reversed();
            SparseProgram.Interval bounds = program.column(name());
            bounds.restrict(relation, value);
            if (isRelation(peek(0))) {
                bounds.restrict(relation(), limit());
            }
            return;
        }
        SparseProgram.Interval bounds = program.column(name());
        if (peek(0).equalsIgnoreCase("free")) {
            take();
            bounds.restrict(Relation.EQUAL, Optional.empty());
        } else {
            bounds.restrict(relation(), limit());
        }
    }

    /** Adds up terms as far as they go, and returns their constant. */
    private Rational terms(Map<String, Rational> into) {
        Rational constant = Rational.ZERO;
        boolean first = true;
        while (isSign(peek(0)) || (first && !peek(0).isEmpty() && !isRelation(peek(0)))) {
            first = false;
            Rational coefficient = sign();
            boolean hasNumber = SparseProgram.isNumber(peek(0));
            coefficient = hasNumber ? coefficient.multiply(SparseProgram.number(take())) : coefficient;
            if (peek(0).equals("[")) {
                throw SparseProgram.notLinear("a quadratic term");
            }
            if (hasNumber && peek(0).equals("*")) {
                take();
            }
            if (hasNumber && (!NAME.matcher(peek(0)).matches() || peek(1).equals(":"))) {
                constant = constant.add(coefficient);
            } else {
                String name = name();
                program.column(name);
                into.merge(name, coefficient, Rational::add);
            }
        }
        return constant;
    }

    /** Whether a number and then a relation come next, as in {@code -5 <= x}. */
    private boolean startsWithBound() {
        int at = isSign(peek(0)) ? 1 : 0;
        boolean isLimit = SparseProgram.isNumber(peek(at)) || peek(at).matches("(?i)inf(?:inity)?");
        int after = isSign(peek(at + 2)) ? at + 3 : at + 2;
        // In "0 >= -3" no variable follows: the 0 is the whole left side.
        boolean emptyRow = SparseProgram.isNumber(peek(after))
                && (!NAME.matcher(peek(after + 1)).matches() || peek(after + 2).equals(":"))
                && !isSign(peek(after + 1));
        return isLimit && isRelation(peek(at + 1)) && !emptyRow;
    }

    private String label() {
        String name = peek(1).equals(":") ? take() : "";
        if (peek(0).equals(":")) {
            take();
        }
        return name;
    }

    private String name() {
        if (!NAME.matcher(peek(0)).matches() || peek(0).endsWith(",")) {
            throw unexpected("a variable");
        }
        return take();
    }

    private Rational sign() {
        Rational sign = Rational.ONE;
        while (isSign(peek(0))) {
            sign = take().equals("-") ? sign.negate() : sign;
        }
        return sign;
    }

    private Optional<Rational> limit() {
        Rational sign = sign();
        return SparseProgram.bound(take()).map(sign::multiply);
    }

    private Relation relation() {
        if (!isRelation(peek(0))) {
            throw unexpected("`+`, `-`, `<=`, `>=` or `=`");
        }
        return Relation.of(take());
    }

    private static boolean isSign(String text) {
        return text.equals("+") || text.equals("-");
    }

    private static boolean isRelation(String text) {
        return text.matches("[<>=]{1,2}");
    }

    private String peek(int ahead) {
        return words.stream().skip(ahead).findFirst().map(Word::text).orElse("");
    }

    private String take() {
        Word word = words.poll();
        if (word == null) {
            throw unexpected("a number");
        }
        line = word.line();
        return word.text();
    }

    private Unreadable unexpected(String expected) {
        Word next = words.peek();
        return next == null
                ? new Unreadable(line, expected + " is missing at the end")
                : new Unreadable(
                        next.line(), expected + " is expected where " + Unreadable.quote(next.text()) + " stands");
    }
}
