package pivotlab.syntax;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.lp.Variable;

/** Variables with letters for subscripts, as in {@code x_ij >= 0 for all i, j}. */
final class Indices {
    private static final String LETTERS = "_?[ijk]{1,3}";
    private static final Pattern GENERAL = Pattern.compile("\\p{L}" + LETTERS);
    private static final int LONGEST_GENERAL = 6;
    private static final Pattern BRACKETED = Pattern.compile(
            "(?<=\\p{L})(?:_[{(]|[(\\[](?=[ijk],))([ijk](?:[, ]{0,2}[ijk]){0,2}|\\d(?:, ?\\d){1,2})[})\\]]");
    private static final String NUMBER = "-?\\d[\\d./]*+";

    /** A bound for some members of a family: "x_j >= 0, j = 1, 2". */
    private static final Pattern LISTED = Pattern.compile("(?<=^|[,;:]|s\\.t\\.)\\s*+(?:all\\s++)?"
            + "((?:" + NUMBER + "\\s*+[<>]=?\\s*+)?\\p{L})_?([ijk])\\b(\\s*+(?:[<>=]{1,2}\\s*+" + NUMBER + "|free))?"
            + "[,\\s(]++(?:for\\s++(?:all\\s++)?)?\\2\\s*+(?:=|in)\\s*+\\{?"
            + "(\\d{1,2}(?:[,. ]++\\d{1,2}){0,40})[})]{0,2}(?=\\.?\\s*+(?:$|;))");

    /** A row for some members of a family: "e_i <= d, i = 1, 2". */
    private static final Pattern LISTED_ROW = Pattern.compile("(?<=^|;)([^;<>=]*+[<>=][^;]*?)"
            + "[,\\s(]++(?:for\\s++(?:all\\s++)?)?([ijk])\\s*+(?:=|in)\\s*+\\{?"
            + "(\\d{1,2}(?:[,. ]++\\d{1,2}){1,40})[})]{0,2}(?=\\.?\\s*+(?:$|;))");

    private static final Pattern RUN = Pattern.compile("(\\d++)(?:[, ]*+\\.{2,}+[, ]*+(\\d++))?");

    /** Words that say "all of them". They end with the line, or where another statement starts. */
    private static final Pattern SCOPE = Pattern.compile("(?i)[,\\s(]++(?:for\\s++(?:all|each|every)\\s++\\(?[ijk]\\b"
            + "|(?:for\\s++)?[ijk](?:\\s*+,\\s*+[ijk]){0,2}\\s*+(?:=|in\\b)\\s*+\\{?1\\s*+[,.])"
            + "(?:[-\\s,;.=(){}\\d]|\\b(?:[ijkmn]|and|in|for|all|to)\\b){0,80}?"
            + "(?=\\s*+$|[,;][^,;]*(?:[<>]|free))");

    /** "i = 1, j = 1, 2" holds i at one value, so it is not about the whole family. */
    private static final Pattern HELD =
            Pattern.compile("\\b[ijk]\\s*+=\\s*+\\d++\\s*+(?:$|[;)]|(?:,|and)\\s*+[ijk]\\s*+=)");

    private Indices() {}

    /** A line with its subscripts run together, and with what it says about their range spelled out or taken off. */
    static String plain(String line) {
        String text = BRACKETED.matcher(line).replaceAll(index -> index.group(1).replaceAll("[, ]", ""));
        String listed = LISTED_ROW
                .matcher(LISTED.matcher(text).replaceAll(Indices::spelledOut))
                .replaceAll(row -> Matcher.quoteReplacement(rowsOf(row)));
        return HELD.matcher(listed).find() ? listed : SCOPE.matcher(listed).replaceAll("");
    }

    /** Whether a name has letters for its subscript. */
    static boolean isGeneral(String name) {
        return name.length() <= LONGEST_GENERAL && GENERAL.matcher(name).matches();
    }

    /** The variables that {@code x} or {@code x_ij} stands for; none if it is a variable itself. */
    static List<Variable> family(String name, Names names) {
        return names.find(name).isPresent() ? List.of() : members(name, names);
    }

    /** The numbered variables that have this name's letter. */
    static List<Variable> members(String name, Names names) {
        return names.variables().stream()
                .filter(each -> !each.subscript().isEmpty())
                .filter(each -> name.matches("(?i)" + Pattern.quote(each.stem()) + "(?:" + LETTERS + ")?"))
                .toList();
    }

    private static String spelledOut(MatchResult bound) {
        String rest = Objects.requireNonNullElse(bound.group(3), "");
        return numbers(bound.group(4))
                .mapToObj(index -> " " + bound.group(1) + index + rest)
                .collect(Collectors.joining(";"));
    }

    /** What comes before the first statement with the index is written only once. */
    private static String rowsOf(MatchResult rows) {
        Pattern index = Pattern.compile("(?<=(?<![\\p{L}_])\\p{L})_?" + rows.group(2) + "\\b");
        Matcher first = index.matcher(rows.group(1));
        if (!first.find()) {
            return rows.group();
        }
        String once =
                rows.group(1).substring(0, first.start()).replaceFirst("(?i)^(.*(?:,|s\\.t\\.|\\bto\\b))?.*", "$1");
        String repeated = rows.group(1).substring(once.length());
        return numbers(rows.group(3))
                .mapToObj(number -> index.matcher(repeated).replaceAll(Integer.toString(number)))
                .collect(Collectors.joining("; ", once, ""));
    }

    /** Those of a list such as "1, 3, ..., 6". */
    private static IntStream numbers(String list) {
        return RUN.matcher(list)
                .results()
                .flatMapToInt(run -> IntStream.rangeClosed(
                        Integer.parseInt(run.group(1)),
                        Integer.parseInt(Objects.requireNonNullElse(run.group(2), run.group(1)))));
    }
}
