/** The autograder for Gradescope: the zip that sets it up, and what it does with one submission. */
package pivotlab.lms.gradescope;
