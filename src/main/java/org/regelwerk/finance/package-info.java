/**
 * The mathematics of money over time: present values, rates of return, loans, depreciation and tax.
 *
 * <p>Rates are in per cent. A list of flows starts at time 0, and each later flow falls at the end of its year. Results
 * are exact where all arguments are, except for a rate of return.
 */
package org.regelwerk.finance;
