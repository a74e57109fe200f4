/** Proves that the rows of a table leave no gap and do not overlap, over all of their conditions together. */
package org.regelwerk.rulebook.proof;
