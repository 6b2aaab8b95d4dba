package pivotlab.render;

import freemarker.core.Environment;
import freemarker.core.OutputFormat;
import freemarker.template.TemplateDirectiveBody;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;

/** {@code [@item.once]}: sets a statement for one student's handout, and repeats it in their solution. */
final class Once implements TemplateDirectiveModel {
    private final Map<OutputFormat, String> set = new HashMap<>();

    @Override
    @SuppressWarnings("rawtypes") // FreeMarker's interface predates generics.
    public void execute(Environment page, Map parameters, TemplateModel[] loopVariables, TemplateDirectiveBody body)
            throws TemplateException, IOException {
        OutputFormat output = page.getMainTemplate().getOutputFormat();
        String text = set.get(output);
        if (text == null) {
            StringWriter captured = new StringWriter();
            body.render(captured);
            text = captured.toString();
            set.put(output, text);
        }
        page.getOut().write(text);
    }
}
