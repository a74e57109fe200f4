/** Reading what people save: cases, the rows of a table, and numbers and dates as they are typed. */
package org.regelwerk.input;
