/** The command line. Its commands and flags are stable; its classes are not. */
package org.regelwerk.cli;
