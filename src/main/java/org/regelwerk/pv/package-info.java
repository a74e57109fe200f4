/** The business case of a German PV plant, for its investor, its lessee and the consumer of its power. */
package org.regelwerk.pv;
