package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Rebuilds lines of text from glyphs and rules: fractions first, then brackets, then subscripts and powers. */
final class Layout {
    private final GlyphIndex glyphs;
    private final List<Rule> rules;
    private final Budget budget;
    private final double bodySize;

    Layout(List<Glyph> glyphs, List<Rule> rules, Budget budget) {
        this.glyphs = new GlyphIndex(glyphs, budget);
        this.rules = rules;
        this.budget = budget;
        // Most of a page of tableaux can be small digits in fractions, so this is above the median.
        double[] sizes = glyphs.stream()
                .filter(glyph -> !Fences.isBracket(glyph.text()))
                .mapToDouble(Glyph::size)
                .sorted()
                .toArray();
        bodySize = sizes.length == 0 ? 1 : sizes[sizes.length * 3 / 4];
    }

    List<TextLine> lines() {
        List<Glyph> tall = Fences.takeTall(glyphs, bodySize);
        for (Rule rule : new Fractions(glyphs, rules, bodySize, budget).join()) {
            glyphs.removeAll(glyphs.between(rule.y(), rule.y() + 2 * bodySize).stream()
                    .filter(rule::strikes)
                    .toList());
        }
        Fences.join(tall, glyphs, bodySize, budget);
        return joinUneven(lines(glyphs.all(), budget));
    }

    /** A word processor aligns a row's cells by their tops, so one that holds a fraction has a lower baseline. */
    private List<TextLine> joinUneven(List<TextLine> lines) {
        List<TextLine> joined = new ArrayList<>();
        for (TextLine line : lines) {
            int last = joined.size() - 1;
            budget.work(last < 0 ? 0 : 5L * joined.get(last).cells().size());
            Optional<TextLine> both =
                    last < 0 ? Optional.empty() : joined.get(last).beside(line);
            both.ifPresentOrElse(row -> joined.set(last, row), () -> joined.add(line));
        }
        return joined;
    }

    /** The lines of glyphs among which no fractions or tall brackets are left. */
    static List<TextLine> lines(List<Glyph> loose, Budget budget) {
        GlyphIndex index = new GlyphIndex(loose, budget);
        Scripts.join(index);
        return rows(index.all(), 0.4).stream().map(TextLine::of).toList();
    }

    /** Groups glyphs, which are in order down the page, whose baselines differ by less than a share of their size. */
    static List<List<Glyph>> rows(List<Glyph> glyphs, double share) {
        List<List<Glyph>> rows = new ArrayList<>();
        List<Glyph> row = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            if (row.isEmpty()
                    || glyph.baseline() - row.get(0).baseline()
                            > share * Math.min(glyph.size(), row.get(0).size())) {
                row = new ArrayList<>();
                rows.add(row);
            }
            row.add(glyph);
        }
        rows.forEach(each -> each.sort(Comparator.comparingDouble(Glyph::left)));
        return rows;
    }
}
