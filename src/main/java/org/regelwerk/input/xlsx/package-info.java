/** Streams the sheets of an .xlsx workbook, and calculates formulas that store no true result. */
package org.regelwerk.input.xlsx;
