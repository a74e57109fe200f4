package org.regelwerk.hydro;

/** The products of control power. */
public enum AncillaryProduct {
    PRL,
    SRL_UP,
    SRL_DOWN,
    TRL_UP,
    TRL_DOWN;

    boolean holdsTurbine() {
        return this != SRL_DOWN && this != TRL_DOWN;
    }

    boolean holdsPump() {
        return this != SRL_UP && this != TRL_UP;
    }
}
