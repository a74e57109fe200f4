/** The levelised cost of a kW of wind power at one site, with its formula. */
package org.regelwerk.wind.cost;
