package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pivotlab.messages.Message;
import pivotlab.syntax.Texts;

/** The English that stands round a value, sorted by what it does to that value. */
final class Words {
    static final Set<String> GREEK = set("zeta delta eps epsilon theta lambda alpha beta mu pi xb cb");

    /** They bring in what follows from the work so far. */
    static final Set<String> RESULTS = set(
            "so hence thus therefore ie gives giving give yields yielding get obtain namely means implies => ==> ->");

    /** They bring in a remark on the value. */
    static final Set<String> REASONS = set("since because as which where when if whether unless although though while"
            + " whereas due check checking note verify //");

    /** They bring in a second answer, or take the first one back. */
    static final Set<String> OFFERS = set("or maybe perhaps possibly probably either alternatively otherwise else"
            + " actually really wait oops sorry correction corrected edit mean meant should also except");

    /**
     * After these offers, any value is a second answer. After "also" or "should", only one that is plainly stated is.
     */
    static final Set<String> HEDGES =
            set("or maybe perhaps possibly probably alternatively actually wait oops sorry no except");

    /** They say that an item does not belong in its list. */
    static final Set<String> OBJECTIONS = set("infeasible outside rejected discard discarded invalid");

    static final Set<String> CONTRASTS = set("but however");

    static final Set<String> NEGATIONS = set("not no never neither nor cannot isn't aren't doesn't don't can't won't"
            + " wouldn't wasn't didn't isnt doesnt dont cant");

    /** Before a value, they say that it is not the answer. */
    static final Set<String> DENIALS = set("than instead without anything excluding wrong incorrect ignore");

    /** After a value, they take it back. */
    static final Set<String> RETRACTIONS = set("wrong incorrect ignore disregard false mistaken");

    /** With "not" before them, they take a value back too. */
    static final Set<String> APPROVALS = set("answer right correct it true this valid");

    /** Before a number, they change its sign or its size. */
    static final Set<String> MODIFIERS = set("lose loses losing loss lost decrease decreases decreased drops falls half"
            + " twice double opposite reciprocal sqrt complement");

    /** After a value, they do the same. */
    static final Set<String> TRAILING_MODIFIERS =
            set("squared cubed half third quarter fifth halves thirds quarters fifths tenths negated"
                    + " negative transposed transpose reversed backwards loss less"
                    + " more fewer higher lower times plus minus");

    static final Set<String> RISES = set("increase increases increased rise rises grows");
    static final Set<String> FALLS = set("decrease decreases decreased fall falls drop drops");
    static final Set<String> COPULAS = set("is are equals equal be was were becomes become remains stays it's that's");

    /** They say nothing about the value that they stand beside. */
    static final Set<String> NEUTRAL = set("the a an i we my our its it it's this that that's these those they there"
            + " is are be was were equals equal becomes become still remains stays unchanged will"
            + " would must can has have then now finally final also again"
            + " answer answers result solution found find think got here follows following given eg example instance"
            + " about approximately approx roughly exactly just simply clearly one take taking choose use let put set"
            + " need new optimal best required all both of to at in for does do");

    /** After a value, they bring in a remark on it. */
    static final Set<String> PREPOSITIONS = set("at with for from by in of on after has have per using via over");

    /** They carry a list on. */
    static final Set<String> SEQUELS = set("then next finally also to plus");

    /** As the label of a line, they say that it is scratch work. */
    static final Set<String> SCRATCH = set("note notes check checking verification verify scratch working work"
            + " workings remark remarks comment comments reason reasoning justification ratios ratiotest calculation"
            + " calculations nb ps");

    private static final List<String> COUNTS = list("zero one two three four five six seven eight nine ten eleven"
            + " twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen");
    private static final List<String> TENS = list("twenty thirty forty fifty sixty seventy eighty ninety");
    private static final List<String> ORDINALS =
            list("zeroth first second third fourth fifth sixth seventh eighth ninth tenth");

    private Words() {}

    /** The words of a text that has single spaces between them. */
    static List<String> list(String words) {
        List<String> list = new ArrayList<>();
        int start = 0;
        for (int end = words.indexOf(' '); end >= 0; end = words.indexOf(' ', start)) {
            list.add(words.substring(start, end));
            start = end + 1;
        }
        list.add(words.substring(start));
        return list;
    }

    static Set<String> set(String words) {
        return new HashSet<>(list(words));
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Texts.isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The number that a word such as "seven" names, or -1. */
    static int count(Token word) {
        int tens = TENS.indexOf(word.word());
        return tens >= 0 ? 10 * (tens + 2) : COUNTS.indexOf(word.word());
    }

    /** The place that a word such as "second" or "2nd" names, or -1. */
    static int ordinal(Token word) {
        String text = word.word();
        boolean inFigures = word.isWord() && text.length() <= 4 && Texts.isDigit(text.charAt(0));
        return inFigures ? Integer.parseInt(text.substring(0, text.length() - 2)) : ORDINALS.indexOf(text);
    }

    /** A key or a label without its case and its punctuation. The minus of {@code B^-1} stays. */
    static String fold(String name) {
        if (Texts.endOf(name, 0, character -> character >= 'a' && character <= 'z') == name.length()) {
            return name;
        }
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (" ._'*\"".indexOf(character) < 0 && (character != '-' || name.startsWith("^", i - 1))) {
                folded.append(Character.toLowerCase(character));
            }
        }
        return folded.toString();
    }

    static Message either(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0
                ? Message.verbatim(choices.get(0))
                : Message.of("reading.or", String.join(", ", choices.subList(0, last)), choices.get(last));
    }
}
