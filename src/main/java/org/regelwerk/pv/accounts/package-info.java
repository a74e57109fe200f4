/** The energy, prices and cash flows of a PV plant, year by year. */
package org.regelwerk.pv.accounts;
