package pivotlab.render.template;

import freemarker.template.AdapterTemplateModel;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Judgement;
import pivotlab.math.Matrix;
import pivotlab.math.Rational;
import pivotlab.math.Vector;
import pivotlab.render.typeset.Markup;
import pivotlab.render.typeset.Tex;
import pivotlab.render.typeset.Wording;
import pivotlab.syntax.Node;
import pivotlab.syntax.Note;
import pivotlab.syntax.Paragraph;

/** Shows templates a record's components and nothing else: no methods, and no need for the record to be public. */
final class RecordWrapper implements ObjectWrapper {
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new HashMap<>();
            for (RecordComponent component : type.isRecord() ? type.getRecordComponents() : new RecordComponent[0]) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                accessors.put(component.getName(), accessor);
            }
            // These keep a message by its id, and a template sees its words.
            boolean hasMessage = type == Finding.class || type == Note.class || type == Judgement.class;
            for (Method method : hasMessage ? type.getMethods() : new Method[0]) {
                if (method.getName().equals("message") || method.getName().equals("correction")) {
                    accessors.put(method.getName(), method);
                }
            }
            return accessors;
        }
    };

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        // Classes come before interfaces, which take longer to test for.
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Optional<?> optional) {
            return wrap(optional.orElse(null));
        }
        if (value instanceof Number number) {
            return new SimpleNumber(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        if (value instanceof Paragraph paragraph) {
            return Markup.WORDING.fromMarkup(paragraph.wording());
        }
        return value == null ? null : wrapOther(value);
    }

    private TemplateModel wrapOther(Object value) {
        Optional<String> formula = Tex.ofValue(value);
        if (formula.isPresent()) {
            return new Mathematics(value, formula.get());
        }
        if (value instanceof Record) {
            return new Components(value);
        }
        if (value instanceof Enum<?> choice) {
            return new SimpleScalar(Node.spelling(choice));
        }
        if (value instanceof List<?> items) {
            return new Items(items);
        }
        if (value instanceof Collection<?> items) {
            return new SimpleSequence(items, this);
        }
        return value instanceof TemplateModel model ? model : new SimpleScalar(value.toString());
    }

    private @Nullable TemplateModel component(Object owner, @Nullable Method accessor) throws TemplateModelException {
        try {
            return accessor == null ? null : wrap(accessor.invoke(owner));
        } catch (ReflectiveOperationException e) {
            throw new TemplateModelException(e);
        }
    }

    private final class Components implements TemplateHashModel, AdapterTemplateModel {
        private final Object value;
        private final Map<String, Method> accessors;

        Components(Object value) {
            this.value = value;
            accessors = ACCESSORS.get(value.getClass());
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            return component(value, accessors.get(name));
        }

        @Override
        public boolean isEmpty() {
            return false;
        }

        @Override
        public Object getAdaptedObject(Class<?> hint) {
            return value;
        }
    }

    /** It does not copy its list, which may be a lazy one. */
    private final class Items implements TemplateSequenceModel {
        private final List<?> items;

        Items(List<?> items) {
            this.items = items;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index >= 0 && index < items.size() ? wrap(items.get(index)) : null;
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    /** A value that prints as a formula. */
    private final class Mathematics extends Markup.Fragment implements TemplateHashModel {
        private final Object value;

        Mathematics(Object value, String formula) {
            super(Markup.WORDING, null, Wording.value(formula));
            this.value = value;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            if (value instanceof Rational number) {
                return switch (name) {
                    case "sign" -> wrap(number.signum());
                    case "abs" -> wrap(number.abs());
                    case "negated" -> wrap(number.negate());
                    case "one" -> wrap(number.equals(Rational.ONE));
                    default -> null;
                };
            }
            if (value instanceof Vector vector) {
                return switch (name) {
                    case "entries" -> wrap(vector.entries());
                    case "column" -> wrap(new Matrix(List.of(vector)).transpose());
                    default -> null;
                };
            }
            if (value instanceof Matrix matrix) {
                return name.equals("rows") ? wrap(matrix.rows()) : null;
            }
            return component(value, ACCESSORS.get(value.getClass()).get(name));
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }
}
