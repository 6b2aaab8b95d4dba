package pivotlab.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pivotlab.document.Block.Unread;
import pivotlab.messages.Message;
import pivotlab.syntax.Unreadable;

/** Reads a Jupyter notebook: its Markdown, and what its code printed. The code itself is working, and is left out. */
final class NotebookFile {
    private final Budget budget = new Budget();
    private final Blocks out = new Blocks(budget);
    /** A macro that one cell defines holds in the later ones. */
    private final Macros macros = new Macros();

    private NotebookFile() {}

    static Document read(String json) {
        NotebookFile file = new NotebookFile();
        Xml notebook;
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            notebook = file.tree(parser, "notebook", 0);
        } catch (IOException e) {
            throw new Unreadable(Message.of("sheet.damaged-notebook"));
        }
        if (!notebook.child("cells").exists()) {
            throw new Unreadable(Message.of("sheet.not-a-notebook"));
        }
        notebook.child("cells").children().forEach(file::cell);
        return file.out.document();
    }

    /** JSON as elements named by their keys, so that a string and a list of its lines have the same text. */
    private Xml tree(JsonParser parser, String name, int depth) throws IOException {
        budget.keep(2);
        if (depth > Budget.DEEPEST) {
            throw Budget.tooIntricate();
        }
        if (name.startsWith("image/") || name.startsWith("application/") || name.equals("metadata")) {
            parser.skipChildren();
            return Xml.element(name, Map.of(), List.of());
        }
        if (!parser.currentToken().isStructStart()) {
            return new Xml(name, Map.of(), List.of(), parser.getText());
        }
        List<Xml> children = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            String key = "item";
            if (token == JsonToken.FIELD_NAME) {
                key = parser.currentName();
                parser.nextToken();
            }
            children.add(tree(parser, key, depth + 1));
        }
        return Xml.element(name, Map.of(), children);
    }

    private void cell(Xml cell) {
        String source = cell.child("source").text();
        switch (cell.child("cell_type").text()) {
            case "markdown" -> Markdown.read(macros.expanded(source, 0), out);
            case "code" -> {
                heading(source);
                cell.child("outputs").children().forEach(this::output);
                boolean ran = Strings.number(cell.child("execution_count").text(), 0) > 0;
                if (!ran
                        && !source.isBlank()
                        && cell.child("outputs").children().isEmpty()) {
                    out.unread("a code cell that was not run");
                }
            }
            default -> out.text(source);
        }
        out.endLine();
    }

    /** A comment such as "# Problem 2" at the top of a cell says whose output follows. */
    private void heading(String code) {
        String first = code.strip().lines().findFirst().orElse("");
        if (first.startsWith("#") && ListLabels.namesProblem(first)) {
            out.label(first, true);
        }
    }

    private void output(Xml output) {
        Xml data = output.child("data");
        String html = data.child("text/html").text();
        if (output.child("output_type").text().equals("stream")) {
            // A long line may be printed in several pieces, so this does not end it.
            out.text(
                    output.child("name").text().equals("stderr")
                            ? ""
                            : output.child("text").text());
            return;
        }
        out.endLine();
        if (output.child("output_type").text().equals("error")) {
            out.unread("a code cell that ended in an error");
        } else if (data.child("text/markdown").exists()) {
            Markdown.read(macros.expanded(data.child("text/markdown").text(), 0), out);
        } else if (data.child("text/latex").exists()) {
            out.text(macros.expanded(data.child("text/latex").text(), 0));
        } else if (data.children().stream().anyMatch(form -> form.name().startsWith("image/"))) {
            out.unread(Unread.PICTURE);
        } else if (html.contains("<table")) {
            HtmlFile.read(html, budget, out);
        } else if (data.children().stream().anyMatch(form -> form.name().startsWith("application/"))) {
            out.unread(Unread.OBJECT);
        } else if (!html.isBlank()) {
            HtmlFile.read(html, budget, out);
        } else {
            out.text(data.child("text/plain").text());
        }
        out.endLine();
    }
}
