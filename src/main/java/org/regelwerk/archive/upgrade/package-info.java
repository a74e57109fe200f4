/** Brings a rulebook to a later release by merging three ways: the release that it came from, the user's edits, and the later release. */
package org.regelwerk.archive.upgrade;
