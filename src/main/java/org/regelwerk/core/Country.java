package org.regelwerk.core;

/** The country whose law a calculator carries out. It picks the number format of German text. */
public enum Country {
    SWITZERLAND,
    GERMANY
}
