package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** The products of control power. */
public enum AncillaryProduct {
    @Name(en = "primary control", de = "Primärregelleistung", also = "FCR")
    PRL,
    @Name(en = "secondary control, up", de = "Sekundärregelleistung positiv")
    SRL_UP,
    @Name(en = "secondary control, down", de = "Sekundärregelleistung negativ")
    SRL_DOWN,
    @Name(en = "tertiary control, up", de = "Tertiärregelleistung positiv")
    TRL_UP,
    @Name(en = "tertiary control, down", de = "Tertiärregelleistung negativ")
    TRL_DOWN;

    boolean holdsTurbine() {
        return this != SRL_DOWN && this != TRL_DOWN;
    }

    boolean holdsPump() {
        return this != SRL_UP && this != TRL_UP;
    }
}
