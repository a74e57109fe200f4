/** Series in files: what a file says about its columns, held against what a case needs. */
package org.regelwerk.input.series;
