package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The glyphs on one baseline, cut into cells where they stand far apart. */
record TextLine(double baseline, double size, List<Cell> cells) {
    /** Its text twice: as running text with equations between dollar signs, and as part of an equation. */
    record Cell(double left, double right, String text, String latex) {}

    private static final double SPACE = 0.14;
    private static final double COLUMN = 0.75;

    static TextLine of(List<Glyph> unsorted) {
        List<Glyph> glyphs = new ArrayList<>(unsorted);
        glyphs.sort(Comparator.comparingDouble(Glyph::left));
        List<Cell> cells = new ArrayList<>();
        for (List<Glyph> cell : cut(glyphs, COLUMN)) {
            List<List<Glyph>> words = cut(cell, SPACE);
            cells.add(new Cell(
                    Glyph.left(cell),
                    Glyph.right(cell),
                    words.stream().map(TextLine::word).collect(Collectors.joining(" ")),
                    words.stream().map(TextLine::latex).collect(Collectors.joining(" "))));
        }
        return new TextLine(unsorted.get(0).baseline(), Glyph.size(glyphs), cells);
    }

    /** Cuts glyphs, which are in order, at each gap wider than a share of their size. */
    static List<List<Glyph>> cut(List<Glyph> glyphs, double share) {
        List<List<Glyph>> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || isGap(glyphs.get(i - 1), glyphs.get(i), share)) {
                pieces.add(glyphs.subList(start, i));
                start = i;
            }
        }
        return pieces;
    }

    private static boolean isGap(Glyph before, Glyph after, double share) {
        boolean typed = before.kind() == Glyph.Kind.TYPEWRITER && after.kind() == Glyph.Kind.TYPEWRITER;
        return !(typed && share >= COLUMN)
                && after.left() - before.right() > share * Math.max(before.size(), after.size());
    }

    private static String word(List<Glyph> glyphs) {
        return glyphs.stream().anyMatch(glyph -> glyph.kind() == Glyph.Kind.MATH)
                ? "$" + latex(glyphs) + "$"
                : glyphs.stream().map(Glyph::text).collect(Collectors.joining()).replace("\u0338=", "≠");
    }

    private static String latex(List<Glyph> glyphs) {
        return glyphs.stream().map(Glyph::latex).collect(Collectors.joining());
    }

    /** Both lines as one, if the lower is too near to be another row and no two cells touch. */
    Optional<TextLine> beside(TextLine lower) {
        boolean footnote = cells.size() == 1 && size < 0.7 * lower.size;
        if (lower.baseline - baseline > 0.85 * Math.min(size, lower.size) || footnote || isLabel() || lower.isLabel()) {
            return Optional.empty();
        }
        List<Cell> all = new ArrayList<>(cells);
        all.addAll(lower.cells);
        all.sort(Comparator.comparingDouble(Cell::left));
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i).left() - all.get(i - 1).right() < 0.5 * size) {
                return Optional.empty();
            }
        }
        return Optional.of(new TextLine(baseline, Math.max(size, lower.size), all));
    }

    private boolean isLabel() {
        return cells.size() == 1 && (text().endsWith(":") || text().endsWith("="));
    }

    String latex() {
        return cells.stream().map(Cell::latex).collect(Collectors.joining(" "));
    }

    String text() {
        return cells.stream().map(Cell::text).collect(Collectors.joining(" "));
    }

    double left() {
        return cells.get(0).left();
    }
}
