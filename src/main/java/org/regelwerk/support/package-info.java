/** Swiss support for hydro plants: the investment contribution, and the market premium for large plants. */
package org.regelwerk.support;
