/** Reads, checks, compiles, caches and fires a rulebook, and traces what its rules decided. */
package org.regelwerk.rulebook;
