package pivotlab.render.template;

import freemarker.core.Environment;
import freemarker.core.TemplateNumberFormat;
import freemarker.core.TemplateNumberFormatFactory;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import pivotlab.grading.GradesCsv;

/** Prints a template's numbers to at most two places, as the format {@code 0.##} does but in a fraction of its time. */
final class PlainNumbers extends TemplateNumberFormatFactory {
    private static final TemplateNumberFormat FORMAT = new TemplateNumberFormat() {
        @Override
        public String formatToPlainText(TemplateNumberModel model) throws TemplateModelException {
            return text(model.getAsNumber());
        }

        @Override
        public boolean isLocaleBound() {
            return false;
        }

        @Override
        public String getDescription() {
            return "0.##";
        }
    };

    @Override
    public TemplateNumberFormat get(String parameters, Locale locale, Environment page) {
        return FORMAT;
    }

    private static String text(Number number) {
        if (number instanceof Integer || number instanceof Long || !Double.isFinite(number.doubleValue())) {
            return number.toString();
        }
        BigDecimal decimal = number instanceof BigDecimal exact ? exact : new BigDecimal(number.doubleValue());
        return GradesCsv.number(decimal.setScale(2, RoundingMode.HALF_EVEN));
    }
}
