/** A student's practice: one problem after another, marked entry by entry. */
package pivotlab.practice;
