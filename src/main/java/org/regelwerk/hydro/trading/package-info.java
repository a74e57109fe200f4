/** A year of trading, day by day: the forward curve, the plan, the futures and the bids. */
@NullMarked
package org.regelwerk.hydro.trading;

import org.jspecify.annotations.NullMarked;
