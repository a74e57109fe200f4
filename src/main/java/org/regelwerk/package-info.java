/** The way in for developers: {@link org.regelwerk.Regelwerk} opens a rulebook and determines cases. */
package org.regelwerk;
