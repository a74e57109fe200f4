/** Reads the workbooks {@code vocabulary.drl.xlsx}: the choices, inputs, kinds and results that a rulebook declares. */
package org.regelwerk.rulebook.vocabulary;
