/** Reads a decision table from its sheet, and lays it out as Drools reads one. */
package org.regelwerk.rulebook.sheet;
