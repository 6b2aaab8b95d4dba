package pivotlab.render;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.messages.Language;

/** Respells the words of a built-in template, and leaves its names, keys and whatever it fills in as they are. */
final class TemplateSpelling {
    /** A comment, or a tag with one level of brackets inside it. */
    private static final Pattern TAG =
            Pattern.compile("(?s)\\[#--.*?--]|\\[/?[#@=](?:\"[^\"]*+\"|\\[[^\\[\\]]*+]|[^\"\\[\\]])*+]");

    /** A string in a tag is wording if it has a space or a capital. Others are keys and the names of tasks. */
    private static final Pattern STRING = Pattern.compile("\"[^\"]*\"");

    private TemplateSpelling() {}

    static String of(String source, Language language) {
        StringBuilder respelled = new StringBuilder();
        Matcher tag = TAG.matcher(source);
        int end = 0;
        while (tag.find()) {
            respelled.append(language.spelled(source.substring(end, tag.start())));
            respelled.append(STRING.matcher(tag.group())
                    .replaceAll(string -> Matcher.quoteReplacement(
                            isWording(string.group()) ? language.spelled(string.group()) : string.group())));
            end = tag.end();
        }
        return respelled.append(language.spelled(source.substring(end))).toString();
    }

    private static boolean isWording(String string) {
        return !string.contains("[=") && (string.contains(" ") || Character.isUpperCase(string.charAt(1)));
    }
}
