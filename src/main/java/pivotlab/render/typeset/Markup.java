package pivotlab.render.typeset;

import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An output format that FreeMarker lacks, which escapes every value that a template prints. */
public final class Markup extends CommonMarkupOutputFormat<Markup.Fragment> {
    public static final Markup LATEX = new Markup("LaTeX", "application/x-latex", LatexText::escape);

    /** The format of wording that serves every output: see {@link Wording}. */
    public static final Markup WORDING = new Markup("wording", "text/plain", Wording::escape);

    private final String name;
    private final String mimeType;
    private final UnaryOperator<String> escape;

    /** Text that is already in a format. */
    public static class Fragment extends CommonTemplateMarkupOutputModel<Fragment> {
        private final Markup format;

        public Fragment(Markup format, @Nullable String plainText, @Nullable String markup) {
            super(plainText, markup);
            this.format = format;
        }

        @Override
        public Markup getOutputFormat() {
            return format;
        }
    }

    private Markup(String name, String mimeType, UnaryOperator<String> escape) {
        this.name = name;
        this.mimeType = mimeType;
        this.escape = escape;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getMimeType() {
        return mimeType;
    }

    @Override
    public void output(String text, Writer out) throws IOException {
        out.write(escape.apply(text));
    }

    @Override
    public String escapePlainText(String text) {
        return escape.apply(text);
    }

    @Override
    public boolean isLegacyBuiltInBypassed(String builtInName) {
        return false;
    }

    @Override
    protected Fragment newTemplateMarkupOutputModel(@Nullable String plainText, @Nullable String markup) {
        return new Fragment(this, plainText, markup);
    }
}
