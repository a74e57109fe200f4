/** The readers that only the support for hydro needs. */
package org.regelwerk.support.files;
