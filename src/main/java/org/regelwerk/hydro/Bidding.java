package org.regelwerk.hydro;

/** How a day's bid turns into its schedule. */
public enum Bidding {
    /** Bids with price limits: the plan is made with that one day's true prices. */
    AUCTION,
    /** The evening's plan runs, whatever the auction brings. */
    PLAN
}
