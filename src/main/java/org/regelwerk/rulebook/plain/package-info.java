/**
 * Tells whether DRL only tests facts and inserts facts, without compiling it. The parser here knows that form alone and
 * follows the type of every value, so whatever it was not taught is not plain.
 */
package org.regelwerk.rulebook.plain;
