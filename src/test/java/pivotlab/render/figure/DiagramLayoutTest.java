package pivotlab.render.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pivotlab.course.Course;
import pivotlab.course.Issuer;
import pivotlab.course.ProblemSet;
import pivotlab.exercise.Diagram;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;
import pivotlab.exercise.nodes.NodeNames;
import pivotlab.render.Handouts;
import pivotlab.testing.Folder;
import pivotlab.testing.Specs;
import pivotlab.work.Cores;
import pivotlab.work.Meter;

/** Checks pictures with the JDK's geometry, and with the widths that TeX gives to 9 point digits. */
class DiagramLayoutTest {
    private static final double CHARACTER_WIDTH = 0.165;
    private static final double LINE_HEIGHT = 0.33;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exercises/max-flow.yml", "exercises/max-flow-from-flow.yml", "exercises/max-flow-labelling.yml",
                        "src/test/resources/specs/max-flow-large.yml",
                "exercises/matching.yml", "src/test/resources/specs/matching-large.yml", "exercises/graph.yml",
                        "exercises/graph-breadth-first.yml",
                "exercises/graph-colouring.yml", "exercises/graph-cycles.yml", "exercises/graph-triangle.yml"
            })
    void everyFigureOfADrawnProblemIsClear(String spec) throws ReflectiveOperationException {
        for (Problem problem : Specs.draw(spec, 40)) {
            List<Diagram> diagrams = diagramsIn(List.of(problem.statement(), problem.solution()));
            assertThat(diagrams).isNotEmpty();
            for (Diagram diagram : diagrams) {
                DiagramPicture picture = DiagramLayout.of(diagram).orElseThrow();
                assertThat(faults(diagram, picture)).as("%s", diagram).isEmpty();
            }
        }
    }

    @Test
    void aNetworkOfAnyShapeIsDrawnClearlyOrLeftOut() {
        Dice dice = Dice.seededBy("tangles");
        int drawn = 0;
        for (int draw = 0; draw < 60; draw++) {
            int size = dice.between(2, 12);
            List<Diagram.Link> links = dice.distinct(2 * size, size * size).stream()
                    .filter(cell -> cell / size != cell % size)
                    .map(cell -> new Diagram.Link(
                            cell / size, cell % size, dice.between(0, 20) + "/20", Diagram.Style.PLAIN))
                    .toList();
            Diagram diagram = new Diagram(
                    new Diagram.Across(0, size - 1),
                    true,
                    Diagram.vertices(NodeNames.numbered(size).formulas(), List.of()),
                    links);
            Optional<DiagramPicture> picture = DiagramLayout.of(diagram);
            picture.ifPresent(found ->
                    assertThat(faults(diagram, found)).as("%s", diagram).isEmpty());
            drawn += picture.isPresent() ? 1 : 0;
        }
        assertThat(drawn).isGreaterThanOrEqualTo(57);
    }

    @Test
    void onlyADocumentWithAFigureLoadsTikz(@TempDir Path scratch) {
        Map<String, Boolean> hasFigure = Map.of("matching", true, "birkhoff", false);
        hasFigure.forEach((type, expected) -> {
            Folder folder = Folder.course(scratch.resolve(type), 1, Map.of(type, "type: " + type + "\nrandom:\n"));
            Course course = Course.open(folder.root());
            ProblemSet set = course.set("hw");
            new Handouts(
                            course,
                            set,
                            new Issuer(course, set, Cores.all(Meter.SILENT))
                                    .issue(course.roster(), student -> false)
                                    .issued())
                    .write(course.roster(), Cores.all(Meter.SILENT));
            for (String page : List.of("handouts.tex", "students/s1/handout.tex", "key/s1/solution.tex")) {
                assertThat(folder.read("out/hw/" + page).contains("\\usepackage{tikz}"))
                        .as(page)
                        .isEqualTo(expected);
            }
            assertThat(folder.read("out/hw/students/s1/handout.html").contains("<svg"))
                    .isEqualTo(expected);
        });
    }

    private static List<String> faults(Diagram diagram, DiagramPicture picture) {
        List<String> faults = new ArrayList<>();
        double radius = picture.radius();
        List<Ellipse2D.Double> discs = picture.nodes().stream()
                .map(node ->
                        new Ellipse2D.Double(node.at().x() - radius, node.at().y() - radius, 2 * radius, 2 * radius))
                .toList();
        List<Line2D.Double> lines = picture.links().stream()
                .map(link -> new Line2D.Double(
                        link.from().x(),
                        link.from().y(),
                        link.to().x(),
                        link.to().y()))
                .toList();
        List<Rectangle2D> boxes =
                picture.labels().stream().map(DiagramLayoutTest::box).toList();
        if (boxes.size()
                != diagram.links().stream()
                        .filter(link -> !link.label().isEmpty())
                        .count()) {
            faults.add("a label is missing");
        }
        for (Rectangle2D box : boxes) {
            if (boxes.stream().filter(box::intersects).count() > 1
                    || discs.stream().anyMatch(disc -> disc.intersects(box))
                    || lines.stream().anyMatch(box::intersectsLine)
                    || picture.links().stream().anyMatch(link -> head(link).intersects(box))
                    || !new Rectangle2D.Double(0, 0, picture.width(), picture.height()).contains(box)) {
                faults.add("the label in " + box + " is not clear");
            }
        }
        for (Ellipse2D disc : discs) {
            if (discs.stream()
                                    .filter(other -> other.intersects(disc.getBounds2D()))
                                    .count()
                            > 1
                    || lines.stream()
                            .anyMatch(line -> line.ptSegDist(disc.getCenterX(), disc.getCenterY()) < radius - 0.001)) {
                faults.add("the node in " + disc.getBounds2D() + " is not clear");
            }
        }
        return faults;
    }

    private static Rectangle2D box(Picture.Label label) {
        double width = CHARACTER_WIDTH * label.formula().length();
        return new Rectangle2D.Double(label.at().x() - width / 2, label.at().y() - LINE_HEIGHT / 2, width, LINE_HEIGHT);
    }

    private static Path2D head(DiagramPicture.Stroke link) {
        Path2D head = new Path2D.Double();
        head.moveTo(link.to().x(), link.to().y());
        link.head().forEach(corner -> head.lineTo(corner.x(), corner.y()));
        if (!link.head().isEmpty()) {
            head.lineTo(link.head().get(0).x(), link.head().get(0).y());
        }
        return head;
    }

    /** Every diagram that a template could reach from a value. */
    private static List<Diagram> diagramsIn(Object value) throws ReflectiveOperationException {
        if (value instanceof Diagram diagram) {
            return List.of(diagram);
        }
        List<Object> parts = new ArrayList<>();
        if (value instanceof Collection<?> items) {
            parts.addAll(items);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(parts::add);
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                parts.add(accessor.invoke(value));
            }
        }
        List<Diagram> diagrams = new ArrayList<>();
        for (Object part : parts) {
            diagrams.addAll(diagramsIn(part));
        }
        return diagrams;
    }
}
