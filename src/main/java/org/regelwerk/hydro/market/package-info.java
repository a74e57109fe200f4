/** The arithmetic of the markets beside the day-ahead one: forward prices, control power and intraday trading. */
package org.regelwerk.hydro.market;
