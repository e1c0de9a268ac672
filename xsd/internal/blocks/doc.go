// Package blocks counts the memory blocks that libxml2 holds, for the leak test.
// It is a package of its own because a test file cannot use cgo.
package blocks
