package pivotlab.marking;

import java.util.Collections;
import java.util.SortedMap;
import pivotlab.math.Rational;

/**
 * A course's table of prices.
 *
 * @param changed those that are not the usual ones
 */
public record Prices(SortedMap<Price, Rational> changed) {
    public static final Prices USUAL = new Prices(Collections.emptySortedMap());

    public Rational of(Price price) {
        Rational amount = changed.getOrDefault(price, price.usual());
        // A wrong method never beats a slip in the right one.
        return price == Price.WRONG_METHOD ? amount.min(of(Price.SLIP)) : amount;
    }
}
