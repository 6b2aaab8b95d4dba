package pivotlab.render;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.OutputFormat;
import freemarker.core.PlainTextOutputFormat;

/** A kind of document. Its macros and pages are in the folder of {@code templates/} with its name. */
public enum Output {
    TEXT,
    LATEX,
    HTML;

    OutputFormat format() {
        return switch (this) {
            case TEXT -> PlainTextOutputFormat.INSTANCE;
            case LATEX -> Markup.LATEX;
            case HTML -> HTMLOutputFormat.INSTANCE;
        };
    }

    String escape(String text) {
        return switch (this) {
            case TEXT -> text;
            case LATEX -> LatexText.escape(text);
            case HTML -> HTMLOutputFormat.INSTANCE.escapePlainText(text);
        };
    }

    /** Sets a formula within a line. */
    String math(String formula) {
        return switch (this) {
            case TEXT -> Formulas.plain(formula).replace(' ', TextLayout.TIE);
            case LATEX -> formula.isBlank() ? "" : "$" + formula + "$";
            case HTML -> formula.isBlank() ? "" : Formulas.mathMl(formula);
        };
    }

    String cells(Grid grid) {
        return switch (this) {
            case TEXT -> GridMarkup.text(grid);
            case LATEX -> GridMarkup.latex(grid);
            case HTML -> GridMarkup.html(grid);
        };
    }

    String code(String text) {
        return switch (this) {
            case TEXT -> "`" + text.replace(' ', TextLayout.TIE) + "`";
            case LATEX -> "\\texttt{" + escape(text) + "}";
            case HTML -> "<code>" + escape(text) + "</code>";
        };
    }

    String strong(String markup) {
        return switch (this) {
            case TEXT -> markup;
            case LATEX -> "\\textbf{" + markup + "}";
            case HTML -> "<strong>" + markup + "</strong>";
        };
    }
}
