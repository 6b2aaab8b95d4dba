package pivotlab.answer;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pivotlab.messages.Message;

/** One of two colours for each node: {@code red blue red}, {@code 0 1 0} or {@code 1: red, 2: blue, 3: red}. */
final class ColourShape extends Shape<Set<Integer>> {
    private final Nodes nodes;

    ColourShape(Nodes nodes) {
        this.nodes = nodes;
    }

    @Override
    public String example() {
        return nodes.set().example();
    }

    @Override
    Understood<Set<Integer>> find(Phrase entry, Subject subject) {
        List<String> words = entry.tokens().stream()
                .filter(token -> (token.isWord() || token.isNumber()) && !token.is("and") && !token.is("is"))
                .map(Token::word)
                .toList();
        int size = nodes.names.size();
        List<String> colours = words.size() == 2 * size ? byName(words) : words;
        if (size <= 2 || colours.size() != size || Set.copyOf(colours).size() != 2) {
            throw new Misfit(Message.of("reading.not-a-colour", entry.quoted()));
        }
        Set<Integer> side = IntStream.range(0, size)
                .filter(node -> colours.get(node).equals(colours.get(0)))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        return Understood.of(Understood.Value.of(side, entry, () -> nodes.braced(side), false));
    }

    private List<String> byName(List<String> words) {
        SortedMap<Integer, String> colours = new TreeMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            String colour = words.get(i + 1);
            nodes.find(words.get(i)).ifPresent(node -> colours.put(node, colour));
        }
        return List.copyOf(colours.values());
    }
}
