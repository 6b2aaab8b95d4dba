package pivotlab.document;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.DrawObject;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.EndText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetFontAndSize;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import pivotlab.document.Block.Unread;

/** Collects what one page of a PDF draws, without drawing it. Places are measured from its top left corner. */
final class PdfPage extends PDFStreamEngine {
    /** Something that cannot be read, and how far down the page its middle is. */
    record Mark(double y, String what) {}

    private static final double THICKEST_RULE = 2;
    private static final double SMALLEST_PICTURE = 6;
    private static final int DEEPEST_STATE = 1_000;

    final List<Glyph> glyphs = new ArrayList<>();
    final List<Rule> rules = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();

    private final Budget budget;
    private final PDRectangle box;
    private final int rotation;
    private final List<List<Point2D>> path = new ArrayList<>();
    /** Where upright rules end, to the nearest point. */
    private final Set<Point2D> corners = new HashSet<>();

    private boolean curved;

    PdfPage(PDPage page, Budget budget) {
        this.budget = budget;
        box = page.getCropBox();
        rotation = page.getRotation();
        List.of(
                        new BeginText(this),
                        new EndText(this),
                        new MoveText(this),
                        new MoveTextSetLeading(this),
                        new NextLine(this),
                        new SetCharSpacing(this),
                        new SetFontAndSize(this),
                        new SetTextHorizontalScaling(this),
                        new SetTextLeading(this),
                        new SetTextRenderingMode(this),
                        new SetTextRise(this),
                        new SetWordSpacing(this),
                        new ShowText(this),
                        new ShowTextAdjusted(this),
                        new ShowTextLine(this),
                        new ShowTextLineAndSpace(this),
                        new Concatenate(this),
                        new Save(this),
                        new Restore(this),
                        new SetMatrix(this),
                        new DrawObject(this))
                .forEach(this::addOperator);
    }

    void read(PDPage page) throws IOException {
        processPage(page);
        // The edge of a box or a cell is no fraction's bar, and strikes nothing out.
        rules.removeIf(rule -> isCorner(rule.left(), rule.y()) && isCorner(rule.right(), rule.y()));
        for (PDAnnotation annotation : page.getAnnotations()) {
            budget.work(1_000);
            String kind = String.valueOf(annotation.getSubtype());
            PDRectangle place = annotation.getRectangle();
            if (place == null || Set.of("Link", "Popup").contains(kind)) {
                continue;
            }
            int before = glyphs.size();
            if (kind.equals("FreeText") || kind.equals("Widget")) {
                showAnnotation(annotation);
            }
            if (glyphs.size() == before) {
                Point2D corner = onPage(place.getLowerLeftX(), place.getLowerLeftY() + place.getHeight() / 2);
                mark(corner.getY(), "a note or drawing that was added to the page");
            }
        }
    }

    private boolean isCorner(double x, double y) {
        for (int near = 0; near < 9; near++) {
            if (corners.contains(corner(x + near % 3 - 1, y + Math.floorDiv(near, 3) - 1))) {
                return true;
            }
        }
        return false;
    }

    private static Point2D corner(double x, double y) {
        return new Point2D.Double(Math.rint(x), Math.rint(y));
    }

    double height() {
        return rotation % 180 == 0 ? box.getHeight() : box.getWidth();
    }

    private Point2D onPage(double x, double y) {
        double across = x - box.getLowerLeftX();
        double down = box.getUpperRightY() - y;
        return switch (rotation) {
            case 90 -> new Point2D.Double(box.getHeight() - down, across);
            case 180 -> new Point2D.Double(box.getWidth() - across, box.getHeight() - down);
            case 270 -> new Point2D.Double(down, box.getWidth() - across);
            default -> new Point2D.Double(across, down);
        };
    }

    private Point2D onPage(Matrix matrix, double x, double y) {
        Point2D point = matrix.transformPoint((float) x, (float) y);
        return onPage(point.getX(), point.getY());
    }

    private void mark(double y, String what) {
        budget.keep(1);
        marks.add(new Mark(y, what));
    }

    @Override
    protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) throws IOException {
        budget.keep(2);
        String text = PdfFonts.text(font, code);
        Point2D start = onPage(matrix, 0, 0);
        Point2D along = onPage(matrix, 1, 0);
        double size = Math.abs(start.getY() - onPage(matrix, 0, 1).getY());
        // A scanner's guess at the text is laid over its picture, unseen.
        if (text.isBlank() || getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER) {
            return;
        }
        if (!(along.getX() - start.getX() > 20 * Math.abs(along.getY() - start.getY()) && size > 0.5)) {
            mark(start.getY(), "text that is turned on its side");
            return;
        }
        if (text.indexOf(Characters.UNKNOWN) >= 0) {
            mark(start.getY(), "characters that the PDF does not name");
        }
        Optional<Rectangle2D> ink =
                Fences.isBracket(text) || text.equals("∑") ? PdfFonts.ink(font, code) : Optional.empty();
        double top =
                start.getY() - size * ink.map(each -> each.getMaxY() / 1000).orElse(0.7);
        double bottom =
                start.getY() - size * ink.map(each -> each.getMinY() / 1000).orElse(0.0);
        // TeX's large signs hang from their baseline.
        boolean hangs = (top + bottom) / 2 > start.getY();
        glyphs.add(new Glyph(
                text,
                start.getX(),
                Math.max(start.getX(), onPage(matrix, advance.getX(), 0).getX()),
                hangs ? (top + bottom) / 2 + Glyph.AXIS * size : start.getY(),
                size,
                top,
                bottom,
                PdfFonts.isTypewriter(font) ? Glyph.Kind.TYPEWRITER : Glyph.Kind.TEXT));
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.work(50);
        if (getGraphicsStackSize() > DEEPEST_STATE) {
            throw Budget.tooIntricate();
        }
        switch (operator.getName()) {
            case "m", "l", "c", "v", "y", "re" -> extendPath(operator.getName(), operands);
            case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n" -> {
                if (!operator.getName().equals("n")) {
                    path.forEach(this::paint);
                }
                path.clear();
                curved = false;
            }
            case "BI" -> picture();
            case "Do" -> {
                budget.work(5_000);
                if (!operands.isEmpty()
                        && operands.get(0) instanceof COSName name
                        && getResources().isImageXObject(name)) {
                    picture();
                } else {
                    super.processOperator(operator, operands);
                }
            }
            default -> super.processOperator(operator, operands);
        }
    }

    /** PDFBox would skip a font or a form that it cannot read, and its text would be lost unseen. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) {
        mark(drawn(0, 0).getY(), "a damaged part of the page");
    }

    private Point2D drawn(double x, double y) {
        return onPage(getGraphicsState().getCurrentTransformationMatrix(), x, y);
    }

    private void extendPath(String operator, List<COSBase> operands) {
        double[] numbers = operands.stream()
                .mapToDouble(operand -> operand instanceof COSNumber number ? number.floatValue() : 0)
                .toArray();
        int count = numbers.length;
        if (count < (operator.equals("re") ? 4 : 2) || path.size() > 10_000) {
            return;
        }
        if (operator.equals("m") || operator.equals("re") || path.isEmpty()) {
            path.add(new ArrayList<>());
        }
        List<Point2D> points = path.get(path.size() - 1);
        if (points.size() > 10_000) {
            return;
        }
        if (operator.equals("re")) {
            points.add(drawn(numbers[0], numbers[1]));
            points.add(drawn(numbers[0] + numbers[2], numbers[1]));
            points.add(drawn(numbers[0] + numbers[2], numbers[1] + numbers[3]));
        } else {
            for (int i = 0; i + 1 < Math.min(count, 6); i += 2) {
                points.add(drawn(numbers[i], numbers[i + 1]));
            }
            curved |= count > 2;
        }
    }

    private void paint(List<Point2D> points) {
        Rectangle2D bounds =
                new Rectangle2D.Double(points.get(0).getX(), points.get(0).getY(), 0, 0);
        boolean slanted = curved;
        for (int i = 1; i < points.size(); i++) {
            bounds.add(points.get(i));
            slanted |= Math.abs(points.get(i).getX() - points.get(i - 1).getX()) > 1
                    && Math.abs(points.get(i).getY() - points.get(i - 1).getY()) > 1;
        }
        if (bounds.getHeight() <= THICKEST_RULE && bounds.getWidth() > THICKEST_RULE) {
            budget.keep(1);
            rules.add(new Rule(bounds.getMinX(), bounds.getMaxX(), bounds.getCenterY()));
        } else if (bounds.getWidth() <= THICKEST_RULE && bounds.getHeight() > THICKEST_RULE) {
            budget.keep(2);
            corners.add(corner(bounds.getCenterX(), bounds.getMinY()));
            corners.add(corner(bounds.getCenterX(), bounds.getMaxY()));
        } else if (slanted && bounds.getWidth() > THICKEST_RULE) {
            mark(bounds.getCenterY(), Unread.DRAWING);
        }
    }

    private void picture() {
        Rectangle2D bounds = new Rectangle2D.Double();
        bounds.setFrameFromDiagonal(drawn(0, 0), drawn(1, 1));
        if (bounds.getHeight() <= THICKEST_RULE) {
            // dvips draws its rules as stretched pictures of one dot.
            budget.keep(1);
            rules.add(new Rule(bounds.getMinX(), bounds.getMaxX(), bounds.getCenterY()));
        } else if (Math.min(bounds.getWidth(), bounds.getHeight()) >= SMALLEST_PICTURE) {
            mark(bounds.getCenterY(), Unread.PICTURE);
        }
    }
}
