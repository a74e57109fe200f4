/** The ways to run a plant against hourly prices: the heuristic, the optimum, and the linear program of a cascade. */
package org.regelwerk.hydro.dispatch;
