package dev.checkgrid.internal.text;

/** A definition or an event that the contract does not allow. The reducer turns it into a rejection. */
public class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
        super(reason);
    }
}
