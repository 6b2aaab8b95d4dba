package pivotlab.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The glyphs of a page, found by their baselines. One that is drawn twice in the same place counts once. */
final class GlyphIndex {
    private final NavigableMap<Double, Set<Glyph>> byBaseline = new TreeMap<>();
    private final Budget budget;

    GlyphIndex(List<Glyph> glyphs, Budget budget) {
        this.budget = budget;
        glyphs.forEach(this::add);
    }

    void add(Glyph glyph) {
        budget.work(10);
        byBaseline
                .computeIfAbsent(glyph.baseline(), any -> new LinkedHashSet<>())
                .add(glyph);
    }

    boolean contains(Glyph glyph) {
        return byBaseline.getOrDefault(glyph.baseline(), Set.of()).contains(glyph);
    }

    void removeAll(List<Glyph> glyphs) {
        for (Glyph glyph : glyphs) {
            byBaseline.computeIfPresent(glyph.baseline(), (any, row) -> {
                row.remove(glyph);
                return row.isEmpty() ? null : row;
            });
        }
    }

    List<Glyph> between(double top, double bottom) {
        List<Glyph> found = new ArrayList<>();
        if (top <= bottom) {
            byBaseline.subMap(top, true, bottom, true).values().forEach(found::addAll);
        }
        budget.work(1 + 3L * found.size());
        return found;
    }

    /** In order down the page. */
    List<Glyph> all() {
        return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
