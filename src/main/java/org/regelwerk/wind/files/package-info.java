/** The reader of observed site qualities. */
package org.regelwerk.wind.files;
