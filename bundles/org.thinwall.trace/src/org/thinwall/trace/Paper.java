package org.thinwall.trace;

/** The papers that rules cite. */
public enum Paper {
    PUTRAYUDANTO("Putrayudanto et al."),
    LAI("Lai et al."),
    SUN("Sun et al."),
    KULKARNI("Kulkarni et al.");

    private final String authors;

    Paper(String authors) {
        this.authors = authors;
    }

    public Source section(String number) {
        return new Source(authors, number);
    }
}
