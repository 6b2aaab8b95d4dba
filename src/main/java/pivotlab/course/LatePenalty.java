package pivotlab.course;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import pivotlab.math.Rational;
import pivotlab.syntax.Field;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/** What lateness costs, in percent of the points that the set is out of. */
public record LatePenalty(Rational percent, Period per, Rational most) {
    private static final Rational HUNDRED = Rational.of(100);

    /** How often the penalty is taken. A period that has begun counts in full. */
    public enum Period {
        DAY,
        HOUR,
        ONCE
    }

    static LatePenalty read(Field field) {
        if (!(field.node() instanceof Node.Mapping)) {
            throw field.error("write the penalty as in `late-penalty: {percent: 10, per: day, most: 50}`");
        }
        Section section = field.section();
        LatePenalty penalty = new LatePenalty(
                percent(section.get("percent", "10")),
                section.choice("per", Period.DAY),
                section.find("most").map(LatePenalty::percent).orElse(HUNDRED));
        section.finish();
        return penalty;
    }

    /** For work that came after the last minute that was free. */
    Rational percentFor(ZonedDateTime lastFree, ZonedDateTime handedIn) {
        ZonedDateTime minuteBefore = handedIn.minusMinutes(1);
        long periods =
                switch (per) {
                    case DAY -> ChronoUnit.DAYS.between(lastFree, minuteBefore) + 1;
                    case HOUR -> ChronoUnit.HOURS.between(lastFree, minuteBefore) + 1;
                    case ONCE -> 1;
                };
        return percent.multiply(Rational.of(periods)).min(most);
    }

    private static Rational percent(Field field) {
        String text = field.text().replaceFirst(" *%$", "").replace(',', '.');
        if (!text.matches("\\d{1,2}(?:\\.\\d{1,4})?|100")) {
            throw field.error(Unreadable.quote(field.text()) + " is no percentage; give a number from 0 to 100");
        }
        return Rational.of(new BigDecimal(text));
    }
}
