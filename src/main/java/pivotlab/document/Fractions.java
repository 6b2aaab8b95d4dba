package pivotlab.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds stacked fractions: a rule just as wide as the wider of two short texts that are centred on it. */
final class Fractions {
    private final GlyphIndex glyphs;
    private final List<Rule> rules;
    private final double bodySize;
    private final Budget budget;

    Fractions(GlyphIndex glyphs, List<Rule> rules, double bodySize, Budget budget) {
        this.glyphs = glyphs;
        this.rules = rules.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Rule::length))
                .toList();
        this.bodySize = bodySize;
        this.budget = budget;
    }

    /** Puts one glyph in place of each fraction, inner ones first, and returns the rules that are left. */
    List<Rule> join() {
        List<Rule> others = new ArrayList<>();
        for (Rule rule : rules) {
            if (!join(rule) && !joinRepeating(rule)) {
                others.add(rule);
            }
        }
        return others;
    }

    private boolean join(Rule bar) {
        List<Glyph> near = glyphs.between(bar.y() - 2 * bodySize, bar.y() + 2 * bodySize);
        List<Glyph> spanned = near.stream().filter(bar::spans).toList();
        List<Glyph> top = side(spanned, bar, -1);
        List<Glyph> bottom = side(spanned, bar, 1);
        if (top.isEmpty() || bottom.isEmpty() || spanned.stream().anyMatch(bar::strikes)) {
            return false;
        }
        double size = Math.max(Glyph.size(top), Glyph.size(bottom));
        double widest = Math.max(Glyph.right(top) - Glyph.left(top), Glyph.right(bottom) - Glyph.left(bottom));
        if (Math.abs(bar.length() - widest) > 0.5 * size || !fits(top, bar, near) || !fits(bottom, bar, near)) {
            return false;
        }
        Optional<String> numerator = oneCell(top);
        Optional<String> denominator = oneCell(bottom);
        if (numerator.isEmpty() || denominator.isEmpty()) {
            return false;
        }
        double outer = size < 0.85 * bodySize ? Math.min(bodySize, size / 0.7) : size;
        glyphs.removeAll(top);
        glyphs.removeAll(bottom);
        // TeX leaves a sliver of space at each end, which is no gap between words.
        glyphs.add(Glyph.math(
                Latex.fraction(numerator.get(), denominator.get()),
                bar.left() - 0.1 * outer,
                bar.right() + 0.1 * outer,
                bar.y() + Glyph.AXIS * outer,
                outer));
        return true;
    }

    /** The nearest text above or below a bar, with its subscripts and powers. */
    private static List<Glyph> side(List<Glyph> spanned, Rule bar, int direction) {
        List<Glyph> side = spanned.stream()
                .filter(glyph -> {
                    double distance = direction * (glyph.baseline() - bar.y()) / glyph.size();
                    return distance > 0 && distance < (direction < 0 ? 0.85 : 1.35);
                })
                .toList();
        double size = Glyph.size(side);
        return side.stream()
                .filter(glyph -> glyph.size() > 0.9 * size)
                .min(Comparator.comparingDouble(glyph -> Math.abs(glyph.baseline() - bar.y())))
                .map(main -> spanned.stream()
                        .filter(glyph -> direction * (glyph.baseline() - bar.y()) > 0
                                && Math.abs(glyph.baseline() - main.baseline()) < 0.5 * size)
                        .toList())
                .orElse(List.of());
    }

    /** Underlined text, and what stands under it, share their baselines with neighbours that have no such rule. */
    private boolean fits(List<Glyph> part, Rule bar, List<Glyph> near) {
        double size = Glyph.size(part);
        Glyph main = part.stream().max(Comparator.comparingDouble(Glyph::size)).orElseThrow();
        if (Math.abs(Glyph.left(part) + Glyph.right(part) - bar.left() - bar.right()) > 0.35 * size) {
            return false;
        }
        return near.stream()
                .filter(glyph -> !bar.spans(glyph)
                        && Math.abs(glyph.baseline() - main.baseline()) < 0.03 * size
                        && Math.abs(glyph.size() - size) < 0.05 * size
                        && Math.max(bar.left() - glyph.right(), glyph.left() - bar.right()) < 4 * size)
                .allMatch(glyph -> hasBar(glyph, bar));
    }

    private boolean hasBar(Glyph glyph, Rule level) {
        budget.work(rules.size());
        return rules.stream()
                .anyMatch(rule -> Math.abs(rule.y() - level.y()) < 0.2 * bodySize
                        && rule.spans(glyph)
                        && (rule.right() < level.left() || rule.left() > level.right()));
    }

    private Optional<String> oneCell(List<Glyph> part) {
        List<TextLine> lines = Layout.lines(part, budget);
        return lines.size() == 1 && lines.get(0).cells().size() == 1
                ? Optional.of(lines.get(0).latex())
                : Optional.empty();
    }

    /** A rule just over the last digits of a decimal says that they repeat. */
    private boolean joinRepeating(Rule rule) {
        List<Glyph> row = glyphs.between(rule.y() + 0.6 * bodySize, rule.y() + bodySize);
        List<Glyph> digits = row.stream()
                .filter(rule::spans)
                .sorted(Comparator.comparingDouble(Glyph::left))
                .toList();
        boolean repeating = !digits.isEmpty()
                && digits.stream().allMatch(glyph -> Strings.number(glyph.text(), -1) >= 0)
                && Math.abs(rule.length() - Glyph.right(digits) + Glyph.left(digits)) < 0.15 * bodySize
                && row.stream()
                        .anyMatch(glyph -> glyph.text().equals(".")
                                && glyph.left() < rule.left()
                                && rule.left() - glyph.right() < 2 * bodySize);
        if (repeating) {
            Glyph first = digits.get(0);
            String latex = Latex.accent("¯", TextLine.of(digits).latex());
            glyphs.removeAll(digits);
            glyphs.add(Glyph.math(latex, first.left(), Glyph.right(digits), first.baseline(), first.size()));
        }
        return repeating;
    }
}
