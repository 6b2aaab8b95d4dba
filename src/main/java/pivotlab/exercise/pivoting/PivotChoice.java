package pivotlab.exercise.pivoting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pivotlab.lp.Pivot;
import pivotlab.syntax.Names;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Spelling;
import pivotlab.syntax.Unreadable;
import pivotlab.work.Memo;

/**
 * What a {@code pivot:} entry says, by column.
 *
 * @param leaving empty if the student names one variable, and says that it has no partner
 * @param directed whether it says which variable enters; if not, the basis does
 */
public record PivotChoice(int entering, Optional<Integer> leaving, boolean directed) {
    private static final Pattern WORD = Pattern.compile("\\p{L}(?: (?=\\d))?[\\p{L}\\d']*+");
    private static final Pattern REASON = Pattern.compile("(?is)\\b(?:since|because|ratios?|min(?:imum)?)\\b.*");
    private static final Set<String> NOTHING = Set.of("none", "nothing", "no", "unbounded", "infeasible");
    private static final Set<String> ENTERS =
            Set.of("enters", "enter", "entering", "in", "incoming", "replaces", "column");
    private static final Set<String> LEAVES = Set.of(
            "leaves", "leave", "leaving", "out", "outgoing", "exits", "exit", "exiting", "departs", "departing", "row");

    /** A class names the same few pivots again and again. */
    private static final Memo<String, List<Word>> WORDS = new Memo<>(509, PivotChoice::wordsIn);

    private record Word(String text, boolean isNumbered, Optional<Boolean> role) {}

    public static PivotChoice read(Passage passage, Names names) {
        return read(passage, names, column -> false);
    }

    /** {@code hasNoPartner} tells the variables for which "x2 enters" alone is a whole answer. */
    static PivotChoice read(Passage passage, Names names, IntPredicate hasNoPartner) {
        List<Integer> variables = new ArrayList<>();
        List<Boolean> roles = new ArrayList<>();
        boolean nothingLeaves = false;
        for (Word word : WORDS.get(passage.text())) {
            if (word.isNumbered() || names.find(word.text()).isPresent()) {
                variables.add(names.variables().indexOf(names.resolve(word.text())));
            } else {
                nothingLeaves |= NOTHING.contains(word.text());
                // Only the first word of each kind counts: the "in" of "leaves in row 2" is no second role.
                word.role().filter(role -> !roles.contains(role)).ifPresent(roles::add);
            }
        }
        List<Integer> named = variables.stream().distinct().toList();
        if (named.size() == 1 && (nothingLeaves || hasNoPartner.test(named.get(0)))) {
            return new PivotChoice(named.get(0), Optional.empty(), true);
        }
        if (named.size() != 2 || nothingLeaves) {
            throw new Unreadable("cannot read " + Unreadable.quote(passage.text())
                    + "; name two variables, as in `x7 enters, w9 leaves`");
        }
        // With one role word, which variable it is about depends on the grammar, so the basis settles it.
        int entering = roles.size() == 2 && !roles.get(0) ? 1 : 0;
        return new PivotChoice(named.get(entering), Optional.of(named.get(1 - entering)), roles.size() == 2);
    }

    /** The exchange, turned round if it was undirected and only that way fits the basis. */
    public Optional<Pivot> pivotFrom(List<Integer> basis) {
        return leaving.map(other -> !directed && basis.contains(entering) && !basis.contains(other)
                ? new Pivot(other, entering)
                : new Pivot(entering, other));
    }

    private static List<Word> wordsIn(String typed) {
        return WORD.matcher(REASON.matcher(typed.toLowerCase(Locale.ROOT)).replaceFirst(""))
                .results()
                .map(match -> match.group().replace(" ", ""))
                .map(word -> new Word(word, word.matches("\\p{L}\\d+"), role(word)))
                .toList();
    }

    /** True for a word that means "enters", false for one that means "leaves". */
    private static Optional<Boolean> role(String word) {
        boolean enters = Spelling.meant(word, ENTERS).isPresent() || word.equals("enteres");
        boolean leaves = word.length() > 3 ? Spelling.meant(word, LEAVES).isPresent() : LEAVES.contains(word);
        return enters == leaves ? Optional.empty() : Optional.of(enters);
    }

    // Written out, since the generated ones are slow to link at each start.
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof PivotChoice other
                && entering == other.entering
                && leaving.equals(other.leaving)
                && directed == other.directed;
    }

    @Override
    public int hashCode() {
        return 31 * entering + leaving.hashCode();
    }
}
