/** The Swiss cost of capital for the grid and the support instruments: the kind {@code wacc}. */
package org.regelwerk.wacc;
