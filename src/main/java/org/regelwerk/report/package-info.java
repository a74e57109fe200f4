/** Turns a determination into text, JSON, HTML or a workbook, and a figure into its explanation. */
package org.regelwerk.report;
