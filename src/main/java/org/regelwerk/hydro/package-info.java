/** What a hydro plant could earn in a water year, and its sliding market premium. */
package org.regelwerk.hydro;
