package pivotlab.answer;

import java.util.HashSet;
import java.util.Set;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;

/** What an entry is about: the names by which a sentence or a label may call it. */
final class Subject {
    static final Subject NONE = new Subject(Key.line(""));

    private static final int LONGEST_NAME = 4;

    /** They may follow a name without changing what it names, as in "the value of the objective function". */
    private static final Set<String> OWNERS =
            Words.set("function problem program lp game flow vector point tableau dictionary graph"
                    + " matrix polyhedron attained reached achieved occurs therefore");

    private final Key key;
    private final Set<String> names = new HashSet<>();

    Subject(Key key) {
        this.key = key;
    }

    /** Most entries are read with no need of them. */
    private Set<String> names() {
        if (names.isEmpty() && !key.name().isEmpty()) {
            names.add(Words.fold(key.name()));
            key.aliases().forEach(alias -> names.add(Words.fold(alias)));
        }
        return names;
    }

    static boolean isOwner(Token word) {
        return word.isIn(OWNERS);
    }

    Key key() {
        return key;
    }

    /** Whether a label such as {@code z*}, {@code y^T} or {@code lambda2} is one of the names. */
    boolean isLabel(Phrase label) {
        String name = label.folded();
        name = name.endsWith("^t") ? name.substring(0, name.length() - 2) : name;
        return isName(name) || (key.repeated() && isName(new Variable(name).stem()));
    }

    /** Whether some words end in one of the names, with only such words as "is" after it. */
    boolean endsLead(Phrase lead) {
        for (int end = lead.size(); end > 0; end--) {
            for (int start = Math.max(0, end - LONGEST_NAME); start < end; start++) {
                Phrase words = lead.slice(start, end);
                if (!words.first().is("a") && isName(words.folded())) {
                    return true;
                }
            }
            Token last = lead.get(end - 1);
            if (last.isWord() && !last.isIn(Words.NEUTRAL) && !last.isIn(OWNERS)) {
                return false;
            }
        }
        return false;
    }

    /** Whether the words that follow a value take it back: "is wrong", "not the answer", "is not a vertex". */
    boolean isDeniedBy(Phrase after) {
        int negation = -1;
        for (int i = 0; i < after.size() && !after.get(i).hasDigit(); i++) {
            Token word = after.get(i);
            negation = word.isIn(Words.NEGATIONS) ? i : word.separates() ? -1 : negation;
            boolean isLast = !after.get(i + 1).isWord() && !after.get(i + 1).isNumber();
            if (word.isIn(Words.RETRACTIONS) && negation < 0) {
                return true;
            }
            if (negation >= 0 && isLast && isPraise(after.slice(negation + 1, i + 1))) {
                return true;
            }
        }
        return false;
    }

    private boolean isPraise(Phrase words) {
        if (words.isEmpty() || !words.before(words.size() - 1).hasOnly(word -> word.isIn(Words.NEUTRAL))) {
            return false;
        }
        Token last = words.last();
        return last.isIn(Words.APPROVALS)
                || isName(last.word())
                || (last.is("optimal") && names().stream().anyMatch(name -> name.startsWith("optimal")));
    }

    private boolean isName(String name) {
        return names().contains(name) || (name.length() > 3 && (names().contains(name + "s") || isPlural(name)));
    }

    private boolean isPlural(String name) {
        return name.endsWith("s") && names().contains(name.substring(0, name.length() - 1));
    }
}
