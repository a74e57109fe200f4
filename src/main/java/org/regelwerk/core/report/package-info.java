/** A report as data. Calculators describe it, and the renderers turn it into text, HTML or a workbook. */
package org.regelwerk.core.report;
