// Package part4 holds the specs of Part 4, the software interface, as probes see it.
package part4
