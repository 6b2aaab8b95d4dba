package pivotlab.render;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.OutputFormat;
import freemarker.core.PlainTextOutputFormat;
import org.apiguardian.api.API;
import pivotlab.render.typeset.Formulas;
import pivotlab.render.typeset.Grid;
import pivotlab.render.typeset.GridMarkup;
import pivotlab.render.typeset.LatexText;
import pivotlab.render.typeset.Markup;
import pivotlab.render.typeset.TextLayout;

/** A kind of document. Its macros and pages are in the folder of {@code templates/} with its name. */
public enum Output {
    TEXT,
    LATEX,
    HTML;

    @API(status = API.Status.INTERNAL)
    public OutputFormat format() {
        return switch (this) {
            case TEXT -> PlainTextOutputFormat.INSTANCE;
            case LATEX -> Markup.LATEX;
            case HTML -> HTMLOutputFormat.INSTANCE;
        };
    }

    @API(status = API.Status.INTERNAL)
    public String escape(String text) {
        return switch (this) {
            case TEXT -> text;
            case LATEX -> LatexText.escape(text);
            case HTML -> HTMLOutputFormat.INSTANCE.escapePlainText(text);
        };
    }

    /** Sets a formula within a line. */
    @API(status = API.Status.INTERNAL)
    public String math(String formula) {
        return switch (this) {
            case TEXT -> Formulas.plain(formula).replace(' ', TextLayout.TIE);
            case LATEX -> formula.isBlank() ? "" : "$" + formula + "$";
            case HTML -> formula.isBlank() ? "" : Formulas.mathMl(formula);
        };
    }

    @API(status = API.Status.INTERNAL)
    public String cells(Grid grid) {
        return switch (this) {
            case TEXT -> GridMarkup.text(grid);
            case LATEX -> GridMarkup.latex(grid);
            case HTML -> GridMarkup.html(grid);
        };
    }

    @API(status = API.Status.INTERNAL)
    public String code(String text) {
        return switch (this) {
            case TEXT -> "`" + text.replace(' ', TextLayout.TIE) + "`";
            case LATEX -> "\\texttt{" + escape(text) + "}";
            case HTML -> "<code>" + escape(text) + "</code>";
        };
    }

    @API(status = API.Status.INTERNAL)
    public String strong(String markup) {
        return switch (this) {
            case TEXT -> markup;
            case LATEX -> "\\textbf{" + markup + "}";
            case HTML -> "<strong>" + markup + "</strong>";
        };
    }
}
