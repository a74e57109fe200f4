/** Makes calculators, tables and fact types for the kinds that are only a folder of tables and a folder of DRL. */
package org.regelwerk.rulebook.kinds;
