package pivotlab.answer;

import java.util.List;
import java.util.Optional;
import pivotlab.syntax.Numeral;

/** A path through a network, with the amount that is written after it, if one is. */
public record Route(List<Integer> nodes, Optional<Numeral> amount) {}
