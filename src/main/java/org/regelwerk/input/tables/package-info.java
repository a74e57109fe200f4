/** Opens the tables of a file, be it a workbook or delimited text. */
package org.regelwerk.input.tables;
