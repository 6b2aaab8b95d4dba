package pivotlab.syntax.solverfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import pivotlab.lp.Goal;
import pivotlab.lp.Relation;
import pivotlab.math.Rational;
import pivotlab.syntax.ProgramFile;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;

/** Reads MPS: fields between spaces, or by their fixed columns if that fails, as for a name with a space. */
public final class MpsReader {
    private static final Set<String> SECTIONS =
            Set.of("NAME", "OBJSENSE", "OBJSENCE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Set<String> NOT_LINEAR = Set.of(
            "SOS", "SETS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "INDICATORS", "GENCONS", "PWLOBJ");
    private static final Set<String> VALUELESS = Set.of("FR", "MI", "PL", "BV");
    /** Where each field of the fixed form starts. */
    private static final List<Integer> STARTS = List.of(0, 4, 14, 24, 39, 49, 61);

    private final boolean fixed;
    private final SparseProgram program = new SparseProgram();
    private final Map<String, SparseProgram.Row> rows = new LinkedHashMap<>();
    private final Set<String> freeRows = new HashSet<>();
    private final Map<String, Rational> rightSides = new HashMap<>();
    private final Map<String, Rational> ranges = new HashMap<>();
    private final Map<String, String> chosenSets = new HashMap<>();
    private final Set<String> lowerGiven = new HashSet<>();
    private String objective = "";
    private String section = "";
    private String column = "";
    private int lineNumber;
    private int senseCommentLine;
    private int senseSectionLine;

    private MpsReader(boolean fixed) {
        this.fixed = fixed;
    }

    public static ProgramFile read(String text) {
        try {
            return new MpsReader(false).file(text);
        } catch (Unreadable asFree) {
            try {
                return new MpsReader(true).file(text);
            } catch (Unreadable asFixed) {
                // The form that got further is the one that was meant.
                throw asFixed.lineOr(Integer.MAX_VALUE) > asFree.lineOr(Integer.MAX_VALUE) ? asFixed : asFree;
            }
        }
    }

    private ProgramFile file(String text) {
        List<String> lines = text.lines().toList();
        MpsComments comments = new MpsComments(fixed, this::hasRow, program::hasColumn);
        for (int i = 0; i < lines.size() && !section.equals("ENDATA"); i++) {
            lineNumber = i + 1;
            String line = comments.strip(lines.get(i), section);
            try {
                MpsComments.sense(lines.get(i)).ifPresent(this::senseFromComment);
                if (!line.isBlank()) {
                    line(line);
                }
            } catch (Unreadable e) {
                throw e.at(lineNumber);
            }
        }
        if (!section.equals("ENDATA")) {
            throw new Unreadable(
                    lines.size(),
                    "the file ends with no ENDATA, so it may be cut short; get it again, or add that line");
        }
        rows.values().forEach(this::applySides);
        return program.build();
    }

    private void line(String line) {
        List<String> words = List.of(line.strip().split("\\s+", -1));
        String first = words.get(0).toUpperCase(Locale.ROOT);
        // In the free form a line of data may start at the margin too, even with a set that is called RHS.
        boolean heading = !Character.isWhitespace(line.charAt(0)) && (words.size() <= 2 || section.isEmpty());
        if (heading && NOT_LINEAR.contains(first)) {
            throw SparseProgram.notLinear("the section " + first);
        }
        if (heading && SECTIONS.contains(first)) {
            section = first;
            if (section.startsWith("OBJ") && words.size() > 1) {
                data(line, words.subList(1, 2));
            }
        } else if (heading && words.size() == 1 && !section.startsWith("OBJ")) {
            throw new Unreadable("unknown section " + Unreadable.quote(first) + "; "
                    + Spelling.mend(first, new TreeSet<>(SECTIONS)));
        } else {
            data(line, words);
        }
    }

    private void data(String line, List<String> words) {
        switch (section) {
            case "OBJSENSE", "OBJSENCE" -> senseFromSection(goal(words.get(0)));
            case "OBJNAME" -> objective = words.get(0);
            case "ROWS" -> row(fixed ? columnsOf(line, 0) : words);
            case "COLUMNS" -> entries(line, fixed ? columnsOf(line, 1) : words);
            case "RHS" -> values(fixed ? columnsOf(line, 1) : named(words), rightSides);
            case "RANGES" -> values(fixed ? columnsOf(line, 1) : named(words), ranges);
            case "BOUNDS" -> bound(fixed ? columnsOf(line, 0) : namedBound(words));
            default ->
                throw new Unreadable(Unreadable.quote(line)
                        + " stands outside any section; an MPS file goes NAME, ROWS, COLUMNS, RHS, ENDATA");
        }
    }

    private void senseFromComment(Goal goal) {
        requireAgreement("this *SENSE comment", goal, "OBJSENSE", senseSectionLine);
        requireAgreement("this *SENSE comment", goal, "the one", senseCommentLine);
        program.goal = goal;
        senseCommentLine = lineNumber;
    }

    private void senseFromSection(Goal goal) {
        requireAgreement("OBJSENSE", goal, "the *SENSE comment", senseCommentLine);
        program.goal = goal;
        senseSectionLine = lineNumber;
    }

    /** Solvers differ on which of the two counts, so neither may win unseen. Line 0 means there is no earlier one. */
    private void requireAgreement(String later, Goal goal, String earlier, int earlierLine) {
        if (earlierLine > 0 && goal != program.goal) {
            throw new Unreadable(later + " asks for a " + noun(goal) + ", but " + earlier + " on line " + earlierLine
                    + " asks for a " + noun(program.goal) + "; remove the one that is wrong");
        }
    }

    private static String noun(Goal goal) {
        return goal == Goal.MAX ? "maximum" : "minimum";
    }

    private boolean hasRow(String name) {
        return rows.containsKey(name) || freeRows.contains(name);
    }

    private static Goal goal(String word) {
        if (!word.matches("(?i)(?:max|min)(?:imi[sz]e)?")) {
            throw new Unreadable("OBJSENSE is " + Unreadable.quote(word) + "; write MAX or MIN");
        }
        return word.toUpperCase(Locale.ROOT).startsWith("MAX") ? Goal.MAX : Goal.MIN;
    }

    private void row(List<String> fields) {
        if (fields.size() != 2 || !fields.get(0).matches("(?i)[NLGE]")) {
            throw new Unreadable("a row is its kind, N, L, G or E, and then its name");
        }
        String name = fields.get(1);
        if (hasRow(name)) {
            throw new Unreadable("there is already a row " + Unreadable.quote(name) + "; rename one");
        }
        switch (fields.get(0).toUpperCase(Locale.ROOT)) {
            case "L" -> rows.put(name, program.addRow(name, Relation.AT_MOST));
            case "G" -> rows.put(name, program.addRow(name, Relation.AT_LEAST));
            case "E" -> rows.put(name, program.addRow(name, Relation.EQUAL));
            default -> {
                freeRows.add(name);
                objective = objective.isEmpty() ? name : objective;
            }
        }
    }

    private void entries(String line, List<String> fields) {
        if (line.toUpperCase(Locale.ROOT).contains("'MARKER'")) {
            throw SparseProgram.notLinear("the integer section that this MARKER starts (INTORG)");
        }
        // A blank name carries on the column above.
        column = fields.get(0).isEmpty() ? column : fields.get(0);
        program.column(column);
        pairs(fields).forEach((name, value) -> {
            SparseProgram.Row row = rows.get(name);
            Map<String, Rational> terms =
                    row != null ? row.terms() : name.equals(objective) ? program.objective : new HashMap<>();
            if (terms.put(column, value) != null) {
                throw new Unreadable("column " + Unreadable.quote(column) + " already has an entry in row "
                        + Unreadable.quote(name) + "; keep one");
            }
        });
    }

    private void values(List<String> fields, Map<String, Rational> into) {
        Map<String, Rational> pairs = pairs(fields);
        if (isChosen(fields.get(0))) {
            into.putAll(pairs);
            program.constant = rightSides.getOrDefault(objective, Rational.ZERO).negate();
        }
    }

    /** The rows and numbers after the first field. */
    private Map<String, Rational> pairs(List<String> fields) {
        if (fields.size() < 3 || fields.size() % 2 == 0) {
            throw new Unreadable("a line of " + section + " is a name, then one or two pairs of a row and a number");
        }
        Map<String, Rational> pairs = new LinkedHashMap<>();
        for (int i = 1; i < fields.size(); i += 2) {
            if (!hasRow(fields.get(i))) {
                throw new Unreadable("there is no row " + Unreadable.quote(fields.get(i)) + "; add it under ROWS");
            }
            if (pairs.put(fields.get(i), SparseProgram.number(fields.get(i + 1))) != null) {
                throw new Unreadable("row " + Unreadable.quote(fields.get(i)) + " stands twice on this line; keep one");
            }
        }
        return pairs;
    }

    private void bound(List<String> fields) {
        String kind = fields.get(0).toUpperCase(Locale.ROOT);
        if (Set.of("BV", "LI", "UI", "SC", "SI").contains(kind)) {
            throw SparseProgram.notLinear(
                    "the " + (kind.startsWith("S") ? "semi-continuous" : "integer") + " bound " + kind);
        }
        if (fields.size() < (VALUELESS.contains(kind) ? 3 : 4) || !program.hasColumn(fields.get(2))) {
            throw new Unreadable("a bound is its kind, a set's name, a column from COLUMNS, and a number");
        }
        if (!isChosen(fields.get(1))) {
            return;
        }
        String name = fields.get(2);
        SparseProgram.Interval bounds = program.column(name);
        Optional<Rational> value = VALUELESS.contains(kind) ? Optional.empty() : SparseProgram.bound(fields.get(3));
        Relation relation =
                switch (kind) {
                    case "UP", "PL" -> Relation.AT_MOST;
                    case "LO", "MI" -> Relation.AT_LEAST;
                    case "FX", "FR" -> Relation.EQUAL;
                    default ->
                        throw new Unreadable(
                                "unknown bound " + Unreadable.quote(kind) + "; choose from UP, LO, FX, FR, MI and PL");
                };
        bounds.restrict(relation, value);
        if (relation != Relation.AT_MOST) {
            lowerGiven.add(name);
        } else if (value.filter(upper -> upper.signum() < 0).isPresent() && !lowerGiven.contains(name)) {
            bounds.lower = Optional.empty();
            program.notes.add(
                    name + " has a negative upper bound and no lower one, so it is taken as unbounded below.");
        }
    }

    /** A file may hold several sets of right sides, ranges or bounds. The first of each counts. */
    private boolean isChosen(String set) {
        String chosen = chosenSets.computeIfAbsent(section, any -> set);
        String note = "the second " + section + " set, " + set + ", is left out.";
        boolean counts = set.isEmpty() || chosen.isEmpty() || set.equals(chosen);
        if (!counts && !program.notes.contains(note)) {
            program.notes.add(note);
        }
        return counts;
    }

    private void applySides(SparseProgram.Row row) {
        Rational side = rightSides.getOrDefault(row.name(), Rational.ZERO);
        row.bounds().restrict(row.sense(), Optional.of(side));
        Rational range = ranges.get(row.name());
        if (range != null) {
            boolean upwards = row.sense() == Relation.AT_LEAST || (row.sense() == Relation.EQUAL && range.signum() > 0);
            row.bounds()
                    .restrict(
                            upwards ? Relation.AT_MOST : Relation.AT_LEAST,
                            Optional.of(upwards ? side.add(range.abs()) : side.subtract(range.abs())));
        }
    }

    /** Puts back the set's name, if it was left blank. */
    private static List<String> named(List<String> words) {
        return words.size() % 2 == 1
                ? words
                : Stream.concat(Stream.of(""), words.stream()).toList();
    }

    private List<String> namedBound(List<String> words) {
        boolean valueless = VALUELESS.contains(words.get(0).toUpperCase(Locale.ROOT));
        boolean blank = words.size() == 2 || (words.size() == 3 && !(valueless && program.hasColumn(words.get(2))));
        List<String> fields = new ArrayList<>(words);
        if (blank) {
            fields.add(1, "");
        }
        return fields;
    }

    /** The fixed form's fields from one on, less the empty ones at the end. */
    private static List<String> columnsOf(String line, int first) {
        List<String> fields = new ArrayList<>();
        for (int field = first; field + 1 < STARTS.size(); field++) {
            int from = Math.min(line.length(), STARTS.get(field));
            // A name is at most eight wide; a number that spills over must not be cut in two unnoticed.
            int to = Math.min(line.length(), field == STARTS.size() - 2 ? 72 : STARTS.get(field + 1));
            if (from > 0 && from < line.length() && line.charAt(from - 1) != ' ' && line.charAt(from) != ' ') {
                throw new Unreadable("the fields of this line are neither between spaces nor in their fixed columns");
            }
            fields.add(line.substring(from, to).strip());
        }
        while (fields.size() > 1 && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}
