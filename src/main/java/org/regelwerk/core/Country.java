package org.regelwerk.core;

/** The country whose law a calculator carries out. It picks the number format of German text. */
public enum Country {
    @Name(
            en = "Switzerland",
            de = "Schweiz",
            also = {"CH", "Suisse"})
    SWITZERLAND,

    @Name(
            en = "Germany",
            de = "Deutschland",
            also = {"DE", "Allemagne"})
    GERMANY
}
