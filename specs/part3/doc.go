// Package part3 holds the specs of Part 3, the mechanisms, as probes see them.
package part3
