package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds tall brackets, and makes one glyph of each pair with what it holds: a matrix, or a vector of fractions. */
final class Fences {
    private static final String BRACKETS = "([{)]}";
    private static final List<String> PIECES = List.of("⎛⎜⎝", "⎡⎢⎣", "⎧⎨⎩⎪", "⎞⎟⎠", "⎤⎥⎦", "⎫⎬⎭");

    private Fences() {}

    static boolean isBracket(String text) {
        return !whole(text).isEmpty();
    }

    /** The bracket that a character is, or is a piece of. */
    private static String whole(String text) {
        for (int i = 0; text.length() == 1 && i < PIECES.size(); i++) {
            if (PIECES.get(i).contains(text) || BRACKETS.charAt(i) == text.charAt(0)) {
                return BRACKETS.substring(i, i + 1);
            }
        }
        return "";
    }

    /** Removes the tall brackets from the page, and returns them with their pieces joined. */
    static List<Glyph> takeTall(GlyphIndex glyphs, double bodySize) {
        List<Glyph> pieces = glyphs.all().stream()
                .filter(glyph -> isBracket(glyph.text())
                        && (!BRACKETS.contains(glyph.text()) || glyph.bottom() - glyph.top() > 1.15 * bodySize))
                .sorted(Comparator.comparingLong((Glyph glyph) -> Math.round(glyph.left() / bodySize * 10))
                        .thenComparingDouble(Glyph::top))
                .toList();
        glyphs.removeAll(pieces);
        List<Glyph> tall = new ArrayList<>();
        Optional<Glyph> unfinished = Optional.empty();
        for (Glyph piece : pieces) {
            Optional<Glyph> above = unfinished.filter(upper -> !BRACKETS.contains(piece.text())
                    && Math.abs(upper.left() - piece.left()) < 0.2 * bodySize
                    && piece.top() < upper.bottom() + 0.3 * bodySize);
            above.ifPresent(any -> tall.remove(tall.size() - 1));
            double top = above.orElse(piece).top();
            Glyph joined = new Glyph(
                    whole(piece.text()),
                    piece.left(),
                    piece.right(),
                    (top + piece.bottom()) / 2 + Glyph.AXIS * bodySize,
                    bodySize,
                    top,
                    piece.bottom(),
                    Glyph.Kind.TEXT);
            tall.add(joined);
            unfinished = Optional.of(joined).filter(any -> !Strings.hasAny(piece.text(), BRACKETS + "⎝⎣⎩⎠⎦⎭"));
        }
        return tall;
    }

    static void join(List<Glyph> tall, GlyphIndex glyphs, double bodySize, Budget budget) {
        List<Glyph> open = new ArrayList<>();
        for (Glyph bracket :
                tall.stream().sorted(Comparator.comparingDouble(Glyph::left)).toList()) {
            budget.work(10L * open.size());
            if (BRACKETS.indexOf(bracket.text()) < 3) {
                open.add(bracket);
                continue;
            }
            Optional<Glyph> partner = open.stream()
                    .filter(left -> Math.abs(left.top() - bracket.top()) < 0.3 * bodySize
                            && Math.abs(left.bottom() - bracket.bottom()) < 0.3 * bodySize)
                    .max(Comparator.comparingDouble(Glyph::left));
            partner.ifPresent(open::remove);
            partner.ifPresentOrElse(left -> enclose(left, bracket, glyphs, budget), () -> keepAlone(bracket, glyphs));
        }
        open.forEach(bracket -> keepAlone(bracket, glyphs));
    }

    /** A lone brace only gathers the rows beside it. */
    private static void keepAlone(Glyph bracket, GlyphIndex glyphs) {
        if (!Strings.hasAny(bracket.text(), "{}")) {
            glyphs.add(bracket);
        }
    }

    private static void enclose(Glyph left, Glyph right, GlyphIndex glyphs, Budget budget) {
        List<Glyph> inside = glyphs.between(left.top() + 0.2 * left.size(), left.bottom() + 0.2 * left.size()).stream()
                .filter(glyph -> glyph.middle() > left.middle() && glyph.middle() < right.middle())
                .toList();
        List<TextLine> lines = Layout.lines(inside, budget);
        if (lines.size() <= 1) {
            double baseline = lines.isEmpty() ? left.baseline() : lines.get(0).baseline();
            for (Glyph bracket : List.of(left, right)) {
                glyphs.add(Glyph.of(bracket.text(), bracket.left(), bracket.right(), baseline, bracket.size()));
            }
            return;
        }
        String matrix = Latex.matrix(Columns.of(lines, TextLine.Cell::latex));
        budget.write(matrix.length());
        glyphs.removeAll(inside);
        glyphs.add(new Glyph(
                Latex.fenced(left.text(), matrix, right.text()),
                left.left(),
                right.right(),
                left.baseline(),
                left.size(),
                left.top(),
                left.bottom(),
                Glyph.Kind.MATH));
    }
}
