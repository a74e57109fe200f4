/** The market data from which the WACC's observations are derived. */
package org.regelwerk.wacc.files;
