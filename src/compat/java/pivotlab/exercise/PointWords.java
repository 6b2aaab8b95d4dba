package pivotlab.exercise;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pivotlab.math.Vector;
import pivotlab.syntax.Unreadable;

/**
 * The words that stand among the points of a list.
 *
 * @deprecated a type declares the shapes of its entries, and {@code pivotlab.answer} reads them
 */
@Deprecated
public final class PointWords {
    /** Unless its coordinates follow. */
    private static final Pattern ORIGIN =
            Pattern.compile("(?i)\\b(?:the )?origin\\b(?!\\h*+[:=]?\\h*+[(\\[][0,;\\h]++[)\\]])");

    /** A word that is no label: neither a single letter, nor numbered, nor followed by a colon or an equals sign. */
    private static final Pattern WORD = Pattern.compile("\\b\\p{L}{2,}+\\b(?!\\s*+[:=])");

    private static final Pattern IDLE = Pattern.compile("(?i)and|then|to|also|the|an|is|are|all|at|it|its|they|these|"
            + "which|so|has|origin|points?|vertex|vertices|corners?|extreme|feasible|basic|solutions?|"
            + "optimal|optimum|start|end|integers?|integral|whole|fractional|coordinates?|array");

    private static final Pattern DENIED_PROPERTY =
            Pattern.compile("(?i)\\bno[nt][- ](?:an? )?(?:integer|integral|whole)");

    private PointWords() {}

    public static String withOriginInFigures(String text, int dimension) {
        return ORIGIN.matcher(text).replaceAll(Vector.zero(dimension).toString());
    }

    /** Refuses any word outside the brackets that could add a point or take one away. */
    public static void requireIdle(String outside) {
        for (MatchResult word : WORD.matcher(DENIED_PROPERTY.matcher(outside).replaceAll(""))
                .results()
                .toList()) {
            if (!IDLE.matcher(word.group()).matches()) {
                throw new Unreadable("cannot tell what " + Unreadable.quote(word.group())
                        + " does to the list; give each point in figures, and put any remark after a #");
            }
        }
    }
}
