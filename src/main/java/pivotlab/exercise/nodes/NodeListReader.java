package pivotlab.exercise.nodes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.network.Edge;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Passage;
import pivotlab.syntax.Unreadable;

/** Reads the paths, sets and lists of edges that students write with the names of nodes. */
public final class NodeListReader {
    private static final Pattern REMARK =
            Pattern.compile("(?is),?\\s(?:since|because|which|with|(?:of )?(?:capacity|length))\\s.*"
                    + "|\\s\\((?:capacity|length|odd|bottleneck|using|uses|backwards?)\\b[^()]*+\\)\\.?$"
                    // Working, as in "1-3 (4 + 5 = 9 > 7)".
                    + "|(?<=[\\p{L}\\d)}])\\h++\\((?=[^()]*\\d\\h*+\\+\\h*+\\d)[\\d\\h+=<>]++\\)\\.?$");
    /** "(backward)" or "(5-6 backward)" within a path, which the network shows anyway. */
    private static final Pattern DIRECTION =
            Pattern.compile("(?i)\\h*+\\((?:\\w++[-<>]++\\w++ )?(?:back|backwards?|forwards?)\\)");

    private static final Pattern LABEL = Pattern.compile("(?<![\\p{L}\\d])\\p{L}[\\p{L}\\d']{0,12}+\\*?\\s*+[=:]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]++");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^()\\[\\]{}]*+)[)\\]}]");
    private static final Pattern CONNECTOR = Pattern.compile("(?<![ \\t])[ \\t]*+[-<>]++[ \\t]*+");
    private static final Pattern RUN = Pattern.compile("(?<!\\d)(\\d{1,2})[ ,]*+\\.{2,3}[ ,]*+(\\d{1,2})(?!\\d)");
    private static final Set<String> FILLERS = Set.of(
            "and",
            "then",
            "node",
            "nodes",
            "vertex",
            "vertices",
            "edge",
            "edges",
            "arc",
            "arcs",
            "back",
            "backward",
            "backwards",
            "forward");

    private final NodeNames names;
    private final String noun;
    private final Map<String, Integer> spellings = new HashMap<>();

    /** The noun is what messages call a node. */
    public NodeListReader(NodeNames names, String noun) {
        this(names, noun, Map.of());
    }

    /** The aliases, in lower case, count unless some node has that very name. */
    public NodeListReader(NodeNames names, String noun, Map<String, Integer> aliases) {
        this.names = names;
        this.noun = noun;
        spellings.putAll(aliases);
        for (int node = 0; node < names.size(); node++) {
            if (Character.isDigit(names.of(node).charAt(0))) {
                spellings.put("v" + names.of(node), node);
            }
        }
        for (int node = 0; node < names.size(); node++) {
            spellings.put(names.of(node).toLowerCase(Locale.ROOT), node);
        }
    }

    /** The node with a name, whatever its case. */
    public Optional<Integer> find(String name) {
        return Optional.ofNullable(spellings.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Nodes in order: {@code 1 2 4}, {@code 1 -> 3 <- 2}, {@code sabt} or the edges {@code (1, 2), (2, 4)}. */
    public List<Integer> walk(Passage passage) {
        List<List<Integer>> chains = chains(passage);
        long single = chains.stream().filter(chain -> chain.size() == 1).count();
        // A number that stands apart may be an amount or a length.
        if ((single > 0 && single < chains.size())
                || pieces(cleaned(passage), "\\|").size() > 1) {
            throw new Unreadable("cannot tell which part of " + Unreadable.quote(passage.text())
                    + " is the answer; give the names alone, and put any remark after a #");
        }
        if (chains.size() > 1 && single == 0) {
            return joined(chains);
        }
        return chains.stream().flatMap(List::stream).toList();
    }

    /** A closed walk, whose first node may be written again at the end. */
    public List<Integer> cycle(Passage passage) {
        List<Integer> walk = walk(passage);
        boolean closed = walk.size() > 1 && walk.get(0).equals(walk.get(walk.size() - 1));
        return closed ? walk.subList(0, walk.size() - 1) : walk;
    }

    /** Edges such as {@code 1-2, 1-3}, {@code (1, 2) (1, 3)} or {@code 12 13}; {@code 1-2-5} is two. */
    public Set<Edge> edges(Passage passage) {
        Set<Edge> edges = new TreeSet<>();
        for (List<Integer> chain : chains(passage)) {
            if (chain.size() < 2
                    || (chain.size() > 2 && !CONNECTOR.matcher(passage.text()).find())) {
                throw new Unreadable("cannot tell the edges apart in " + Unreadable.quote(passage.text())
                        + "; join the ends of each with a dash, and put commas between them");
            }
            edges.addAll(Edge.along(chain));
        }
        return edges;
    }

    /** One set, however it is punctuated. */
    public Set<Integer> set(Passage passage) {
        String text = cleaned(passage);
        List<List<Integer>> groups = bracketed(text);
        return new TreeSet<>(
                groups.isEmpty()
                        ? nodes(text)
                        : groups.stream().flatMap(List::stream).toList());
    }

    /** One set, or several that brackets, bars or labels keep apart. */
    public List<Set<Integer>> sets(Passage passage) {
        String text = cleaned(passage);
        List<List<Integer>> groups = bracketed(text);
        if (groups.isEmpty()) {
            groups = pieces(text, "[|;/\\n]");
        }
        if (groups.size() == 1) {
            groups = halves(text).orElse(groups);
        }
        if (groups.size() > 2 && groups.stream().allMatch(group -> group.size() == 1)) {
            return List.of(set(passage));
        }
        return groups.stream().<Set<Integer>>map(TreeSet::new).toList();
    }

    /** Two lists with "and" between them, unless that only brings in the last node of one list. */
    private Optional<List<List<Integer>>> halves(String text) {
        List<List<Integer>> halves = pieces(text, "(?i)\\band\\b|&");
        boolean areTwo = halves.size() == 2
                && (nodes(text).size() == names.size() || halves.stream().allMatch(half -> half.size() > 1));
        return areTwo ? Optional.of(halves) : Optional.empty();
    }

    /** Sets that follow one another: each in its brackets, on its line, or between bars or semicolons. */
    public List<Set<Integer>> rounds(Passage passage) {
        String text = cleaned(passage);
        List<List<Integer>> groups = bracketed(text);
        if (groups.isEmpty()) {
            groups = pieces(text.replace(",\n", ","), "[|;/\\n]|->");
            if (groups.size() > 1
                    && !text.matches("(?s).*[|>].*")
                    && groups.stream().allMatch(group -> group.size() == 1)) {
                String apart = groups.stream().map(names::set).collect(Collectors.joining(", "));
                throw new Unreadable("this could be one round, " + names.set(nodes(text)) + ", or several, " + apart
                        + "; put each round in braces");
            }
        }
        return groups.stream().<Set<Integer>>map(TreeSet::new).toList();
    }

    /** The runs of nodes that brackets, dashes or commas group together. */
    public List<List<Integer>> chains(Passage passage) {
        String text = cleaned(passage);
        List<List<Integer>> groups = bracketed(text);
        if (groups.size() > 1) {
            return groups;
        }
        String tight = CONNECTOR.matcher(text).replaceAll("-");
        List<List<Integer>> words = pieces(tight, "[,;|\\s]");
        return words.stream().allMatch(word -> word.size() > 1) ? words : pieces(tight, "[,;|\\n]");
    }

    private String cleaned(Passage passage) {
        String text = REMARK.matcher(
                        DIRECTION.matcher(passage.text()).replaceAll("").replace("=>", "->"))
                .replaceFirst("")
                .replaceFirst("(?<!\\.)\\.$", "");
        if (find("to").isEmpty()) {
            text = text.replaceAll("(?i) to ", "-");
        }
        text = RUN.matcher(LABEL.matcher(text).replaceAll("|")).replaceAll(NodeListReader::spelledOut);
        if (!text.matches("[-\\p{L}\\d\\s,;|/&<>()\\[\\]{}'\"]*+")) {
            throw new Unreadable("cannot read " + Unreadable.quote(passage.text())
                    + "; give only the names, with commas or dashes between them");
        }
        if (nodes(text).isEmpty()) {
            throw new Unreadable(Unreadable.quote(passage.text()) + " names no " + noun);
        }
        return text;
    }

    private static String spelledOut(MatchResult run) {
        int from = Integer.parseInt(run.group(1));
        int to = Integer.parseInt(run.group(2));
        return to < from
                ? "?"
                : IntStream.rangeClosed(from, to).mapToObj(Integer::toString).collect(Collectors.joining(","));
    }

    /** The innermost bracketed groups. A name outside them may be an amount or an aside, so it is not guessed at. */
    private List<List<Integer>> bracketed(String text) {
        List<List<Integer>> groups = BRACKETED
                .matcher(text)
                .results()
                .map(group -> nodes(group.group(1)))
                .filter(group -> !group.isEmpty())
                .toList();
        if (!groups.isEmpty() && !nodes(BRACKETED.matcher(text).replaceAll(" ")).isEmpty()) {
            throw new Unreadable("only part of " + Unreadable.quote(text)
                    + " is in brackets; give the names alone, and put any remark after a #");
        }
        return groups;
    }

    private List<List<Integer>> pieces(String text, String separator) {
        return Stream.of(text.split(separator, -1))
                .map(this::nodes)
                .filter(piece -> !piece.isEmpty())
                .toList();
    }

    private List<Integer> nodes(String text) {
        List<Integer> nodes = new ArrayList<>();
        for (MatchResult match : WORD.matcher(text).results().toList()) {
            String word = match.group().toLowerCase(Locale.ROOT);
            if (spellings.containsKey(word)) {
                nodes.add(spellings.get(word));
            } else if (!FILLERS.contains(word)) {
                nodes.addAll(runTogether(match.group()));
            }
        }
        if (nodes.size() > Limits.STEPS) {
            throw new Unreadable("it has more than " + Limits.STEPS + " names; give the answer alone");
        }
        return nodes;
    }

    /** Where every name is one character, they need nothing between them. */
    private List<Integer> runTogether(String word) {
        List<Integer> nodes = word.chars()
                .mapToObj(character -> find(Character.toString(character)))
                .flatMap(Optional::stream)
                .toList();
        if (nodes.size() < word.length() || names.names().stream().anyMatch(name -> name.length() > 1)) {
            throw new Unreadable(
                    Unreadable.quote(word) + " is not a " + noun + "; choose from " + String.join(", ", names.names()));
        }
        return nodes;
    }

    /** Puts pieces end to end, turning round any that is written the other way, as a backward arc may be. */
    private static List<Integer> joined(List<List<Integer>> chains) {
        for (List<Integer> first : List.of(chains.get(0), reversed(chains.get(0)))) {
            List<Integer> walk = new ArrayList<>(first);
            List<List<Integer>> left = new ArrayList<>(chains.subList(1, chains.size()));
            if (extend(walk, left)) {
                return walk;
            }
        }
        throw new Unreadable("its pieces do not join up; give the names in order, each once");
    }

    private static boolean extend(List<Integer> walk, List<List<Integer>> left) {
        while (!left.isEmpty()) {
            int end = walk.get(walk.size() - 1);
            Optional<List<Integer>> next = left.stream()
                    .filter(chain -> chain.get(0) == end || chain.get(chain.size() - 1) == end)
                    .findFirst();
            if (next.isEmpty()) {
                return false;
            }
            left.remove(next.get());
            List<Integer> onward = next.get().get(0) == end ? next.get() : reversed(next.get());
            walk.addAll(onward.subList(1, onward.size()));
        }
        return true;
    }

    public static List<Integer> reversed(List<Integer> nodes) {
        List<Integer> reversed = new ArrayList<>(nodes);
        Collections.reverse(reversed);
        return reversed;
    }
}
