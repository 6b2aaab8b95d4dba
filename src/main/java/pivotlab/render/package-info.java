/** FreeMarker to LaTeX, HTML and text; the layout of displays and figures; PDF. */
package pivotlab.render;
