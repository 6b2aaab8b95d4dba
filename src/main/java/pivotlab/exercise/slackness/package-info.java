/** Decide by complementary slackness whether a point is optimal. */
package pivotlab.exercise.slackness;
