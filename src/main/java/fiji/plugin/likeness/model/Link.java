package fiji.plugin.likeness.model;

/**
 * Says that {@code target} is {@code source} in a later frame, or its daughter.
 *
 * @param confidence from 0 to 1; NaN where there is none, as in a truth
 * @param method what made the link
 */
public record Link(Detection source, Detection target, double confidence, Method method) {
    /** What made a link. Files store the code, so codes never change. */
    public enum Method {
        /** The tracker's own association. */
        TRACKER(0),
        /** The appearance tracker of {@code selection}. */
        APPEARANCE(1),
        /** The KLT tracker of {@code selection}. */
        KLT(2),
        /** The search for divisions. */
        DIVISION(3);

        private final int code;

        Method(int code) {
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    public Link {
        if (target.frame() <= source.frame()) {
            throw new IllegalArgumentException("A link must run forward in time: " + source + " to " + target);
        }
    }

    public Link(Detection source, Detection target, double confidence) {
        this(source, target, confidence, Method.TRACKER);
    }

    /** The number of frames without a detection that the link skips. */
    public int gap() {
        return target.frame() - source.frame() - 1;
    }

    /** The same confidence and method between other ends. */
    public Link between(Detection newSource, Detection newTarget) {
        return new Link(newSource, newTarget, confidence, method);
    }
}
