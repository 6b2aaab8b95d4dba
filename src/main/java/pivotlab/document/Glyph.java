package pivotlab.document;

import java.util.List;

/**
 * A character on a page, or several that have been put together. Heights are measured down the page.
 *
 * @param top where its ink starts; exact only for brackets and sums, whose size varies
 */
record Glyph(
        String text, double left, double right, double baseline, double size, double top, double bottom, Kind kind) {
    /** A typewriter's wide spaces part no columns, and what has been put together is LaTeX. */
    enum Kind {
        TEXT,
        TYPEWRITER,
        MATH
    }

    /** How far above the baseline a fraction's bar or a minus stands, as a share of the size. */
    static final double AXIS = 0.27;

    static Glyph of(String text, double left, double right, double baseline, double size) {
        return new Glyph(text, left, right, baseline, size, baseline - 0.7 * size, baseline, Kind.TEXT);
    }

    static Glyph math(String latex, double left, double right, double baseline, double size) {
        return new Glyph(latex, left, right, baseline, size, baseline - 0.7 * size, baseline, Kind.MATH);
    }

    String latex() {
        return kind == Kind.MATH ? text : Latex.symbols(text);
    }

    double middle() {
        return (left + right) / 2;
    }

    static double left(List<Glyph> glyphs) {
        return glyphs.stream().mapToDouble(Glyph::left).min().orElse(0);
    }

    static double right(List<Glyph> glyphs) {
        return glyphs.stream().mapToDouble(Glyph::right).max().orElse(0);
    }

    static double size(List<Glyph> glyphs) {
        return glyphs.stream().mapToDouble(Glyph::size).max().orElse(0);
    }
}
