/** The names and units of the figures of a PV case, which explanations and reports share. */
package org.regelwerk.pv.names;
