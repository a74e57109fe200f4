package org.regelwerk.hydro;

import org.regelwerk.core.Name;

/** What is being built. */
public enum Project {
    @Name(
            en = "new plant",
            de = "Neuanlage",
            also = {"neu", "Neubau"})
    NEW,
    @Name(
            en = "expansion",
            de = "Erweiterung",
            also = {"extension", "erhebliche Erweiterung"})
    EXPANSION,
    @Name(en = "renewal", de = "Erneuerung", also = "erhebliche Erneuerung")
    RENEWAL
}
