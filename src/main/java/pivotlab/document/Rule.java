package pivotlab.document;

/** A level line on a page: a fraction's bar, an underline, a table's rule or a stroke through text. */
record Rule(double left, double right, double y) {
    double length() {
        return right - left;
    }

    boolean spans(Glyph glyph) {
        return glyph.middle() > left && glyph.middle() < right;
    }

    boolean strikes(Glyph glyph) {
        double height = (glyph.baseline() - y) / glyph.size();
        return spans(glyph) && height > 0.12 && height < 0.48;
    }
}
