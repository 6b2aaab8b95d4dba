package pivotlab.exercise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.syntax.Field;
import pivotlab.syntax.Key;
import pivotlab.syntax.Node;
import pivotlab.syntax.Paragraph;
import pivotlab.syntax.Section;

/**
 * A question that a person marks.
 *
 * @param share its part of the problem's points
 * @param rubric may be empty; its points are scaled to the part's
 */
public record WrittenPart(List<Paragraph> question, Rational share, List<Item> rubric, List<Paragraph> modelAnswer) {
    public static final Key KEY = Key.line("answer", "proof", "explanation");

    private static final Set<String> ANSWERS = Set.of("rubric", "model-answer");
    private static final Rational USUAL_SHARE = Rational.of(3, 10);
    private static final int MOST_ITEMS = 20;

    /** One thing that earns points. */
    public record Item(Rational points, Paragraph text) {}

    /** Reads {@code question}, {@code rubric} and {@code model-answer}, passing each text through a function. */
    public static WrittenPart read(Section section, Rational share, Function<Field, String> text) {
        Function<Field, List<Paragraph>> paragraphs = field -> Paragraph.read(field, text.apply(field));
        List<Paragraph> question = paragraphs.apply(section.get("question", "Explain why ..."));
        List<Item> rubric = new ArrayList<>();
        for (Field field : section.find("rubric").map(Field::list).orElse(List.of())) {
            Section item = field.section();
            Rational points = item.get("points", "2").number();
            if (points.signum() <= 0 || rubric.size() == MOST_ITEMS) {
                throw field.error("a rubric has up to " + MOST_ITEMS + " items, each with positive `points`");
            }
            rubric.add(new Item(
                    points, new Paragraph(Paragraph.join(paragraphs.apply(item.get("for", "what earns them"))))));
            item.finish();
        }
        return new WrittenPart(
                question,
                share,
                List.copyOf(rubric),
                section.find("model-answer").map(paragraphs).orElse(List.of()));
    }

    /** Reads the setting {@code written}, which adds a part to a problem of any type. */
    public static WrittenPart readExtra(Field field) {
        Section section = field.section();
        Rational share = section.find("share").map(Field::number).orElse(USUAL_SHARE);
        if (share.signum() <= 0 || !share.isLessThan(Rational.ONE)) {
            throw section.error("share", "`share` is the written part's share of the points; write it as 30% or 1/3");
        }
        WrittenPart part = read(section, share, Field::text);
        section.finish();
        return part;
    }

    /** A stored problem without what only the marker may see. */
    public static Node withoutAnswers(Node node) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        List<Node.Member> members = mapping.members().stream()
                .filter(member -> !ANSWERS.contains(member.key()))
                .map(member -> new Node.Member(member.key(), withoutAnswers(member.value()), member.line()))
                .toList();
        return new Node.Mapping(members, mapping.line());
    }

    public Node.Mapping toNode() {
        Node.Mapping node = Node.mapping().with("question", Node.of(Paragraph.join(question)));
        if (!rubric.isEmpty()) {
            node = node.with(
                    "rubric",
                    Node.list(
                            rubric,
                            item -> Node.mapping()
                                    .with("points", Node.of(item.points()))
                                    .with("for", Node.of(item.text().wording()))));
        }
        return modelAnswer.isEmpty() ? node : node.with("model-answer", Node.of(Paragraph.join(modelAnswer)));
    }

    public Node toExtraNode() {
        return toNode().with("share", Node.of(share));
    }

    public Rational pointsOf(BigDecimal problemPoints) {
        return share.multiply(Rational.of(problemPoints));
    }

    public Vector itemPoints() {
        return new Vector(rubric.stream().map(Item::points).toList());
    }
}
