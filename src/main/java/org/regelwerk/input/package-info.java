/** Reading what people save: cases, delimited text, workbooks, and numbers and dates as they are typed. */
package org.regelwerk.input;
