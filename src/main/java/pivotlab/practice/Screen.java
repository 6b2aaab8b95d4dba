package pivotlab.practice;

import pivotlab.render.PracticePages;

/** Puts pages on the console. Every word on them is a template's or a marker's. */
record Screen(Console console, PracticePages pages) {
    private record Remark(String code, String detail) {}

    void show(String page, Record model) {
        write(pages.page(page, model));
    }

    /** One of the short remarks in {@code remark.ftl}. */
    void remark(String code, String detail) {
        show("remark", new Remark(code, detail));
    }

    void remark(String code) {
        remark(code, "");
    }

    void write(String text) {
        console.write(text.stripTrailing() + "\n\n");
    }
}
