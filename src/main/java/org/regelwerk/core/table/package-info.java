/** What decision tables look like: their columns, their rows, and the topics that they are grouped into. */
package org.regelwerk.core.table;
