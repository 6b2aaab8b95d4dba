package pivotlab.syntax;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.NodeEvent;

/** What YAML needs beyond JSON: forgiveness for pasted text, anchors, and syntax errors in plain words. */
final class YamlText {
    private static final Pattern CURLY_QUOTED =
            Pattern.compile("(?m)(?<=[:\\-,\\[] )[“‘]([^\"“”\\n]*)[”’](?=\\s*+(?:$|[,}\\]#]))");

    private YamlText() {}

    /** Undoes what a web page or word processor does to spaces and quotation marks. */
    static String tidy(String text) {
        String spaced = text.replaceAll("\\p{Zs}", " ").replaceAll("[\\u200B\\u2060\\u200E\\u200F]", "");
        // Tabs alone indent unambiguously; among spaces they do not, and are refused.
        if (!spaced.contains("\n ")) {
            spaced = spaced.replaceAll("(?m)(?:^|\\G)\\t", "  ");
        }
        return CURLY_QUOTED
                .matcher(spaced.replaceAll("(?m)(?<![ \\t])[ \\t]++$", ""))
                .replaceAll("\"$1\"");
    }

    static JsonParser parser(String text) throws IOException {
        return new Factory().createParser(text);
    }

    /** The anchor on the value that the parser is at. */
    static Optional<String> anchor(JsonParser parser) {
        return parser instanceof Parser yaml ? yaml.anchor() : Optional.empty();
    }

    static InputException explain(String file, String text, IOException error) {
        if (!(error.getCause() instanceof MarkedYAMLException marked)) {
            int line = error instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : 0;
            return new InputException(
                    file, line, "this is not YAML that can be read; write each setting as `key: value` in plain text");
        }
        String problem = Objects.toString(marked.getProblem(), "");
        String context = Objects.toString(marked.getContext(), "");
        boolean unclosed = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        Mark mark = unclosed && marked.getContextMark() != null ? marked.getContextMark() : marked.getProblemMark();
        int line = mark == null ? 0 : mark.getLine() + 1;
        String shown = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
        return new InputException(
                file, line, "cannot read " + Unreadable.quote(shown) + ": " + cause(problem, context, shown));
    }

    private static String cause(String problem, String context, String line) {
        if (problem.contains("TAB") || line.startsWith("\t")) {
            return "YAML does not allow tabs here; indent with spaces";
        }
        if (context.contains("flow")) {
            return "a bracket that opens here is not closed; or inside it a "
                    + "comma is missing, or text with ? : [ or { needs quotes";
        }
        if (context.contains("quoted")) {
            return "a quotation is not closed, or holds a backslash; put the text in single quotes";
        }
        if (context.contains("simple key")) {
            return "write a setting as `key: value`, with a space after the colon";
        }
        if (problem.contains("mapping values")) {
            return "check the indentation here and the colon on the line above, or put text with a colon in quotes";
        }
        if (problem.contains("cannot start any token")) {
            return "put text that starts with a symbol in quotes";
        }
        return "check that it is indented like its neighbours";
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new Parser(context, _parserFeatures, _yamlParserFeatures, reader);
        }
    }

    /** Jackson's own parser reports the anchors of lists and mappings, but not those of scalars. */
    private static final class Parser extends YAMLParser {
        Parser(IOContext context, int features, int yamlFeatures, Reader reader) {
            super(context, features, yamlFeatures, new LoaderOptions(), null, reader);
        }

        Optional<String> anchor() {
            return _lastEvent instanceof NodeEvent event && !(event instanceof AliasEvent)
                    ? Optional.ofNullable(event.getAnchor())
                    : Optional.empty();
        }
    }
}
