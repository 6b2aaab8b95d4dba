package pivotlab.exercise.birkhoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pivotlab.exercise.Peek;
import pivotlab.lp.Variable;
import pivotlab.syntax.Entry;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Line;
import pivotlab.syntax.NumberReader;
import pivotlab.syntax.Passage;
import pivotlab.syntax.VectorReader;

/** Cuts a list of weights under one key, and of their permutations under another, into an entry for each. */
record ListedTerms(List<Entry> weights, List<Entry> permutations) {
    /** Between brackets, between lines, at semicolons, or between runs of digits such as 4321. */
    private static final List<String> SEPARATORS =
            List.of("(?<=[)\\]])[\\s,;]*+(?=[(\\[])", "[,;]?\\n", ";", "[\\s,;]++");

    /** Empty unless the entries are lists. It has no weights unless there is one for each permutation. */
    static Optional<ListedTerms> of(Entry weight, Entry permutation, int size) {
        if (Peek.at(weight, NumberReader::read).isPresent()) {
            return Optional.empty();
        }
        for (List<String> pieces :
                Peek.at(permutation, passage -> cuts(passage, size)).orElse(List.of())) {
            List<Entry> permutations =
                    pieces.stream().map(piece -> part(permutation, piece)).toList();
            if (permutations.stream().allMatch(entry -> isPermutation(entry, size))) {
                List<Entry> weights = Peek.at(
                                weight,
                                passage -> VectorReader.read(passage, Variable.numbered("lambda", pieces.size())))
                        .orElse(List.of())
                        .stream()
                        .map(number -> part(weight, number.toString()))
                        .toList();
                return Optional.of(new ListedTerms(weights, permutations));
            }
        }
        return Optional.empty();
    }

    private static boolean isPermutation(Entry entry, int size) {
        return Peek.at(entry, passage -> Permutation.read(passage, size)).isPresent();
    }

    /** The ways to cut the passage into several pieces, the last of them into matrices. */
    private static List<List<String>> cuts(Passage passage, int size) {
        List<List<String>> cuts = new ArrayList<>();
        SEPARATORS.forEach(separator -> cuts.add(List.of(passage.text().split(separator))));
        List<Line> lines = passage.lines();
        if (lines.size() % size == 0) {
            cuts.add(IntStream.range(0, lines.size() / size)
                    .mapToObj(k -> new Passage(lines.subList(k * size, (k + 1) * size)).text())
                    .toList());
        }
        cuts.removeIf(pieces -> pieces.size() < 2 || pieces.size() > Limits.STEPS);
        return cuts;
    }

    private static Entry part(Entry whole, String text) {
        List<Line> holding = whole.passage().lines().stream()
                .filter(line -> line.text().contains(text))
                .toList();
        int line = holding.size() == 1 ? holding.get(0).number() : whole.line();
        return new Entry(whole.key(), line, Passage.of(text, line));
    }
}
