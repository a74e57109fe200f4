/** The vocabulary that every other package shares: calculators, figures, determinations, traces and problems. */
package org.regelwerk.core;
