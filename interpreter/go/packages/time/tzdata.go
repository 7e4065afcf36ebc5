// Package tzdata is imported for its effect: that LoadLocation knows all zones, also in a browser.
// Here it always does.
package tzdata
