/** Work on many determinations: records, replays, comparisons of rulebooks, and batches. */
package org.regelwerk.archive;
