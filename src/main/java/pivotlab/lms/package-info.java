/** Each LMS's downloads in, and its grade and feedback files out. */
package pivotlab.lms;
