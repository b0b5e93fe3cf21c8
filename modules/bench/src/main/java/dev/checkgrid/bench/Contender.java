package dev.checkgrid.bench;

/** A grid that takes clicks. Each call changes it, and returns something that depends on the change. */
interface Contender {
    long click(int row);

    long clickAll();
}
