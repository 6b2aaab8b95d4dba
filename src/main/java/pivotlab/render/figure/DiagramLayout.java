package pivotlab.render.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pivotlab.exercise.Diagram;

/** Draws a diagram's links between its nodes, and puts each label beside its own link and clear of all else. */
public final class DiagramLayout {
    private static final double LEAST_RADIUS = 0.3;
    private static final double HEAD_LENGTH = 0.24;
    private static final double HEAD_HALF_WIDTH = 0.08;
    /** How far each of two opposite arcs moves aside. */
    private static final double LANE = 0.1;
    /** From a label to its own link. */
    private static final double GAP = 0.04;
    /** From a label or a node to anything else. It is more than the gap, so that a label's link is the nearest. */
    private static final double CLEARANCE = 0.12;
    /** Room beyond this makes a label no easier to read. */
    private static final double AMPLE = 0.45;

    private static final double MARGIN = 0.1;
    private static final List<Double> SCALES = List.of(1.0, 1.15, 1.3, 1.5, 1.75, 2.0);
    private static final List<Double> SHARES = List.of(0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.15, 0.85);

    private final Diagram diagram;
    private final List<Picture.Point> centres;
    private final double radius;
    private final List<DiagramPicture.Stroke> strokes;
    private final List<Picture.Label> labels = new ArrayList<>();
    private final List<Geometry.Box> boxes = new ArrayList<>();

    private DiagramLayout(Diagram diagram, List<Picture.Point> places, double scale) {
        this.diagram = diagram;
        centres = places.stream()
                .map(place -> new Picture.Point(scale * place.x(), scale * place.y()))
                .toList();
        radius = diagram.vertices().stream()
                .mapToDouble(vertex -> new Picture.Label(places.get(0), vertex.name(), false).halfWidth() + 0.08)
                .reduce(LEAST_RADIUS, Math::max);
        strokes = diagram.links().stream().map(this::stroke).toList();
    }

    /** The smallest clear picture; there is none if the diagram is too dense to be read. */
    public static Optional<DiagramPicture> of(Diagram diagram) {
        for (List<Picture.Point> places : List.of(
                NodePlacement.of(diagram), NodePlacement.ring(diagram.vertices().size()))) {
            for (double scale : SCALES) {
                DiagramLayout layout = new DiagramLayout(diagram, places, scale);
                if (layout.nodesAreClear() && layout.placeLabels()) {
                    return Optional.of(layout.picture());
                }
            }
        }
        return Optional.empty();
    }

    private DiagramPicture.Stroke stroke(Diagram.Link link) {
        Picture.Point from = centres.get(link.from());
        Picture.Point to = centres.get(link.to());
        double length = from.distanceTo(to);
        double normalX = (from.y() - to.y()) / length;
        double normalY = (to.x() - from.x()) / length;
        boolean opposed =
                diagram.links().stream().anyMatch(other -> other.from() == link.to() && other.to() == link.from());
        double aside = opposed ? LANE : 0;
        double rim = Math.sqrt(radius * radius - aside * aside) / length;
        Picture.Point start = from.toward(to, rim).plus(aside * normalX, aside * normalY);
        Picture.Point tip = to.toward(from, rim).plus(aside * normalX, aside * normalY);
        if (!diagram.directed()) {
            return new DiagramPicture.Stroke(start, tip, List.of(), link.style());
        }
        Picture.Point back = tip.toward(start, HEAD_LENGTH / tip.distanceTo(start));
        List<Picture.Point> head = List.of(
                tip,
                back.plus(HEAD_HALF_WIDTH * normalX, HEAD_HALF_WIDTH * normalY),
                back.plus(-HEAD_HALF_WIDTH * normalX, -HEAD_HALF_WIDTH * normalY));
        return new DiagramPicture.Stroke(start, back, head, link.style());
    }

    private boolean nodesAreClear() {
        for (int node = 0; node < centres.size(); node++) {
            Picture.Point centre = centres.get(node);
            for (Picture.Point other : centres.subList(0, node)) {
                if (centre.distanceTo(other) < 2 * radius + 2 * HEAD_LENGTH) {
                    return false;
                }
            }
            for (Diagram.Link link : diagram.links()) {
                double distance = Geometry.distanceToLine(centre, centres.get(link.from()), centres.get(link.to()));
                if (link.from() != node && link.to() != node && distance < radius + CLEARANCE) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Short links have the fewest places for a label, so they choose first. */
    private boolean placeLabels() {
        List<Integer> order = IntStream.range(0, strokes.size())
                .filter(link -> !diagram.links().get(link).label().isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(link ->
                        strokes.get(link).from().distanceTo(strokes.get(link).to())))
                .toList();
        for (int link : order) {
            String formula = diagram.links().get(link).label();
            Optional<Geometry.Box> place = bestPlace(link, new Picture.Label(centres.get(0), formula, false));
            if (place.isEmpty()) {
                return false;
            }
            boxes.add(place.get());
            labels.add(new Picture.Label(place.get().centre(), formula, false));
        }
        return true;
    }

    private Optional<Geometry.Box> bestPlace(int link, Picture.Label label) {
        Picture.Point from = strokes.get(link).from();
        Picture.Point to = strokes.get(link).to();
        double normalX = (from.y() - to.y()) / from.distanceTo(to);
        double normalY = (to.x() - from.x()) / from.distanceTo(to);
        double halfWidth = label.halfWidth();
        double reach = GAP + halfWidth * Math.abs(normalX) + label.halfHeight() * Math.abs(normalY);
        Optional<Geometry.Box> best = Optional.empty();
        double bestMerit = -Double.MAX_VALUE;
        for (double share : SHARES) {
            for (double side : new double[] {reach, -reach}) {
                Picture.Point centre = from.toward(to, share).plus(side * normalX, side * normalY);
                Geometry.Box box = new Geometry.Box(centre, halfWidth, label.halfHeight());
                double room = roomAround(box, link);
                double merit = Math.min(room, AMPLE) - 0.8 * Math.abs(share - 0.5);
                if (room >= CLEARANCE && merit > bestMerit) {
                    bestMerit = merit;
                    best = Optional.of(box);
                }
            }
            if (bestMerit >= AMPLE) {
                break;
            }
        }
        return best;
    }

    /** The distance to the nearest thing other than the line of the label's own link. */
    private double roomAround(Geometry.Box box, int ownLink) {
        double room = Double.MAX_VALUE;
        for (Picture.Point centre : centres) {
            room = Math.min(room, box.distanceTo(centre) - radius);
        }
        for (Geometry.Box other : boxes) {
            room = Math.min(room, box.distanceTo(other));
        }
        for (int link = 0; link < strokes.size(); link++) {
            DiagramPicture.Stroke stroke = strokes.get(link);
            if (link != ownLink) {
                room = Math.min(room, box.distanceTo(stroke.from(), stroke.to()));
            }
            for (Picture.Point corner : stroke.head()) {
                room = Math.min(room, box.distanceTo(corner));
            }
        }
        return room;
    }

    /** Moves everything so that the picture just holds it. */
    private DiagramPicture picture() {
        List<Picture.Point> outline = Stream.concat(
                        boxes.stream(), centres.stream().map(centre -> new Geometry.Box(centre, radius, radius)))
                .flatMap(box -> box.corners().stream())
                .toList();
        DoubleSummaryStatistics across =
                outline.stream().mapToDouble(Picture.Point::x).summaryStatistics();
        DoubleSummaryStatistics up =
                outline.stream().mapToDouble(Picture.Point::y).summaryStatistics();
        UnaryOperator<Picture.Point> shift = point -> point.plus(MARGIN - across.getMin(), MARGIN - up.getMin());
        List<DiagramPicture.Disc> discs = new ArrayList<>();
        for (int node = 0; node < centres.size(); node++) {
            Diagram.Vertex vertex = diagram.vertices().get(node);
            discs.add(new DiagramPicture.Disc(shift.apply(centres.get(node)), vertex.name(), vertex.shaded()));
        }
        return new DiagramPicture(
                across.getMax() - across.getMin() + 2 * MARGIN,
                up.getMax() - up.getMin() + 2 * MARGIN,
                radius,
                discs,
                // Stressed links are drawn last, over any that they cross.
                strokes.stream()
                        .sorted(Comparator.comparing(stroke -> stroke.style() == Diagram.Style.STRESSED))
                        .map(stroke -> new DiagramPicture.Stroke(
                                shift.apply(stroke.from()),
                                shift.apply(stroke.to()),
                                stroke.head().stream().map(shift).toList(),
                                stroke.style()))
                        .toList(),
                labels.stream()
                        .map(label -> new Picture.Label(shift.apply(label.at()), label.formula(), false))
                        .toList());
    }
}
