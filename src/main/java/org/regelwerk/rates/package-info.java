/** The WACC rates as they were published, which other calculators read. */
package org.regelwerk.rates;
