package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Joins small raised or lowered text to the glyph that it belongs to. */
final class Scripts {
    private Scripts() {}

    static void join(GlyphIndex glyphs) {
        List<Glyph> all = glyphs.all();
        List<List<Glyph>> runs = new ArrayList<>();
        double largest = Glyph.size(all);
        for (List<Glyph> row : Layout.rows(all, 0.04)) {
            TextLine.cut(row, 0.3).stream()
                    .filter(run -> Glyph.size(run) < 0.9 * largest)
                    .forEach(runs::add);
        }
        // Subscripts come first, as LaTeX writes them.
        runs.sort(Comparator.comparingDouble(run -> -run.get(0).baseline()));
        for (List<Glyph> run : runs) {
            Glyph first = run.get(0);
            List<Glyph> near = glyphs.between(first.baseline() - 3 * first.size(), first.baseline() + 3 * first.size());
            if (run.stream().allMatch(glyphs::contains)) {
                base(run, near).ifPresent(base -> attach(base, run, glyphs));
            }
        }
    }

    private static Optional<Glyph> base(List<Glyph> run, List<Glyph> near) {
        double size = Glyph.size(run);
        double middle = (Glyph.left(run) + Glyph.right(run)) / 2;
        Glyph first = run.get(0);
        return near.stream()
                .filter(base -> size < 0.9 * base.size())
                .filter(base -> follows(first, base) || isLimit(first, middle, base))
                .max(Comparator.comparingDouble(Glyph::left));
    }

    private static boolean follows(Glyph script, Glyph base) {
        double drop = (script.baseline() - base.baseline()) / base.size();
        boolean tall = base.text().startsWith("\\begin")
                || base.text().startsWith("\\sum")
                || base.text().equals("∑");
        boolean level =
                tall ? script.baseline() > base.top() - 0.3 * base.size() && drop < 0.6 : drop > -0.62 && drop < 0.45;
        return level
                && Math.abs(drop) > 0.06
                && script.left() > base.left() + 0.2 * base.size()
                && script.left() < base.right() + 0.3 * base.size();
    }

    /** The limits of a sum stand over and under it. */
    private static boolean isLimit(Glyph script, double middle, Glyph base) {
        return (base.text().equals("∑") || base.text().startsWith("\\sum"))
                && middle > base.left()
                && middle < base.right()
                && Math.abs(script.baseline() - base.baseline()) < 1.6 * base.size();
    }

    private static void attach(Glyph base, List<Glyph> run, GlyphIndex glyphs) {
        String script = TextLine.of(run).latex();
        boolean lowered = run.get(0).baseline() > base.baseline();
        glyphs.removeAll(run);
        glyphs.removeAll(List.of(base));
        glyphs.add(new Glyph(
                Latex.scripts(base.latex(), lowered ? script : "", lowered ? "" : script),
                base.left(),
                Math.max(base.right(), Glyph.right(run)),
                base.baseline(),
                base.size(),
                base.top(),
                base.bottom(),
                Glyph.Kind.MATH));
    }
}
