package pivotlab.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pivotlab.lp.Variable;
import pivotlab.syntax.Key;
import pivotlab.syntax.Texts;

/** The words by which prose speaks of each entry: its key, the key's aliases, and other ways to say those. */
final class Cues {
    /** Some words of a sentence, from one index up to another, and the entries that they may speak of. */
    record Cue(int start, int end, List<Slot<?>> slots) {}

    private static final int LONGEST = 4;

    /** They may stand within a name: "the value of the optimal solution". */
    private static final Set<String> IDLE = Words.set("the a an s should must");

    /** For an entry with the name on the left, the words on the right bring in its value too. */
    private static final Map<String, String> PARAPHRASES = Map.ofEntries(
            Map.entry(
                    "optimal solution",
                    "optimal, optimum, attained at, achieved at, reached at, occurs at,"
                            + " optimal at, best point, maximiser, maximizer"),
            Map.entry(
                    "value",
                    "worth, total utility, total profit, profit, optimum, maximum value, minimum value, maximal flow"),
            Map.entry("error", "largest distance, maximum distance, sum of distances, total distance, deviation"),
            Map.entry("side", "colour, color, class, part, one side, red, black"),
            Map.entry("cut", "side of cut, source's side, reachable, labelled nodes"),
            Map.entry("order", "strike out, cross out, striking out, remove, eliminate"),
            Map.entry("point", "reach, reaching, arrive at, arriving at, get to, brings us to"),
            Map.entry("direction", "move along, moving along"),
            Map.entry("path", "visits, visited"),
            Map.entry("entering", "enter, bring in, enter first, enters first"),
            Map.entry("dominated", "do without, delete, drop, redundant"),
            Map.entry("mix", "dominated by, playing, mixing"),
            Map.entry("amount", "adds, add, augment by, carries, units"),
            Map.entry(
                    "row strategy",
                    "strategy, her optimal strategy, her strategy, she plays, she picks,"
                            + " she chooses, row player's optimal strategy"),
            Map.entry(
                    "column strategy",
                    "strategy, his optimal strategy, his strategy, he plays, he picks,"
                            + " he chooses, column player's optimal strategy"),
            Map.entry("row partition", "partition of rows, split rows, put rows, groups"),
            Map.entry("column partition", "partition of columns, split columns, put columns"),
            Map.entry(
                    "row ordering",
                    "put rows in order, reorder rows, order rows, rows in order, order of rows, permute rows"),
            Map.entry(
                    "column ordering",
                    "put columns in order, reorder columns, order columns, columns in"
                            + " order, order of columns, permute columns"),
            Map.entry("best b", "top"),
            Map.entry("optimal value", "maximum, minimum"),
            Map.entry("costs", "objective coefficients"),
            Map.entry("least cost", "T"));

    private final Map<String, List<Slot<?>>> slotsByName = new HashMap<>();

    Cues(List<Slot<?>> slots) {
        for (Slot<?> slot : slots) {
            List<String> names = new ArrayList<>(slot.key().aliases());
            names.add(slot.key().name());
            for (String name : names) {
                add(name, slot);
                Texts.pieces(PARAPHRASES.getOrDefault(name, name), ',').forEach(other -> add(other, slot));
            }
        }
    }

    private void add(String name, Slot<?> slot) {
        String folded = Words.fold(name.replace(" the ", " "));
        for (String form : folded.length() > 3 ? List.of(folded, otherNumber(folded)) : List.of(folded)) {
            List<Slot<?>> named = slotsByName.computeIfAbsent(form, any -> new ArrayList<>());
            if (!named.contains(slot)) {
                // An exact name comes before one that differs in number, as "values" does from "value".
                named.add(
                        form.equals(folded) && !named.isEmpty() && !isExact(named.get(0), form) ? 0 : named.size(),
                        slot);
            }
        }
    }

    private static boolean isExact(Slot<?> slot, String name) {
        return Stream.concat(Stream.of(slot.key().name()), slot.key().aliases().stream())
                        .anyMatch(own -> Words.fold(own).equals(name))
                || !name.endsWith("s");
    }

    private static String otherNumber(String name) {
        return name.endsWith("s") ? name.substring(0, name.length() - 1) : name + "s";
    }

    /** In order. Where several start at one word, the longest counts. */
    List<Cue> in(Phrase sentence) {
        List<Cue> cues = new ArrayList<>();
        int start = 0;
        while (start < sentence.size()) {
            Optional<Cue> cue = sentence.get(start).isWord() ? startingAt(sentence, start) : Optional.empty();
            cue.ifPresent(cues::add);
            start = cue.map(Cue::end).orElse(start + 1);
        }
        return cues;
    }

    private Optional<Cue> startingAt(Phrase sentence, int start) {
        Optional<Cue> longest = Optional.empty();
        StringBuilder name = new StringBuilder();
        for (int end = start + 1; end <= Math.min(sentence.size(), start + LONGEST + 2); end++) {
            Token word = sentence.get(end - 1);
            if (word.separates() || word.isRelation()) {
                break;
            }
            if (end > start + 1 && word.isIn(IDLE)) {
                continue;
            }
            name.append(word.word());
            List<Slot<?>> slots = named(Words.fold(name.toString()), word);
            boolean isSymbol = end == start + 1 && word.isSymbolic();
            if (!slots.isEmpty() && (word.isWord() || word.isNumber()) && (!isSymbol || isLabel(sentence, start))) {
                longest = Optional.of(new Cue(start, end, slots));
            }
        }
        return longest;
    }

    /** A step's letter may have its number: E2, P3. */
    private List<Slot<?>> named(String name, Token last) {
        List<Slot<?>> slots = slotsByName.getOrDefault(name, List.of());
        if (!slots.isEmpty() || !last.hasDigit() || !last.isWord()) {
            return slots;
        }
        return slotsByName.getOrDefault(new Variable(name).stem(), List.of()).stream()
                .filter(slot -> slot.key().repeated() && slot.key().shape() == Key.Shape.MATRIX)
                .toList();
    }

    /** A letter names an entry only where it stands alone before a sign: "z* = 23", but not "-z = -23". */
    private static boolean isLabel(Phrase sentence, int at) {
        int sign = sentence.get(at + 1).is("*") ? at + 2 : at + 1;
        sign = sentence.get(sign).opens() && sentence.get(sign).isTight() ? sentence.skip(sign) : sign;
        Token before = sentence.get(at - 1);
        boolean isTerm = before.isOneOf("+-*/^") || before.hasDigit() || before.closes();
        return !isTerm
                && (Working.isSign(sentence.get(sign))
                        || (sentence.get(sign).is("is") && !sentence.get(at).is("a")));
    }
}
