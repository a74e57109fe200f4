/** The Monte Carlo simulation of projects and their bids, in plain doubles. */
package org.regelwerk.wind.simulation;
