package dev.checkgrid.presenter;

/** The rectangle from where a range began to the focus. */
record Selection(Spot anchor, Spot focus) {
    static Selection of(Spot spot) {
        return new Selection(spot, spot);
    }

    boolean isRange() {
        return !anchor.equals(focus);
    }

    int top() {
        return Math.min(anchor.line(), focus.line());
    }

    int bottom() {
        return Math.max(anchor.line(), focus.line());
    }

    int left() {
        return Math.min(anchor.column(), focus.column());
    }

    int right() {
        return Math.max(anchor.column(), focus.column());
    }

    boolean contains(Spot spot) {
        return isRange()
                && spot.line() >= top()
                && spot.line() <= bottom()
                && spot.column() >= left()
                && spot.column() <= right();
    }
}
