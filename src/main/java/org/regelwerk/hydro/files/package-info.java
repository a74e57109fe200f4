/** The files of hydro plants and their markets. */
package org.regelwerk.hydro.files;
