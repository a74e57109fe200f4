/** Reads the rulebooks of earlier releases, each in its own shape and with its own meaning. Nothing else knows those shapes. */
package org.regelwerk.rulebook.legacy;
