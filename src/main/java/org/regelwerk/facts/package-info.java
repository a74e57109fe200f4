/** The facts that the sessions of every topic know: the case's own values, its day, and what a row says beside its answer. */
package org.regelwerk.facts;
