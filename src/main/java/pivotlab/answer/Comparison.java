package pivotlab.answer;

import pivotlab.lp.Relation;
import pivotlab.syntax.LinearForm;

/** A linear equation or inequality, with everything taken to its left side. */
public record Comparison(LinearForm left, Relation relation) {}
