/** An office's folder: the rulebook in force, its drafts, and the history of what was adopted. */
package org.regelwerk.archive.workspace;
