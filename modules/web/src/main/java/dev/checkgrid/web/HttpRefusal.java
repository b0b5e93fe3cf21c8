package dev.checkgrid.web;

import dev.checkgrid.internal.text.Checks;

/** A request that is answered with a status and a sentence. */
final class HttpRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    HttpRefusal(int status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    static HttpRefusal bad(String sentence) {
        return new HttpRefusal(400, sentence);
    }

    static void atMost(long limit, long actual, String what) {
        if (actual > limit) {
            throw new HttpRefusal(
                    413, String.valueOf(Checks.pastLimit(limit, what).getMessage()));
        }
    }
}
