/** Sets paragraphs, tables and charts on PDF pages. It knows nothing of determinations, and alone uses OpenPDF. */
package org.regelwerk.report.pdf;
