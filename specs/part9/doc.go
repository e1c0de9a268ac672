// Package part9 holds the specs of Part 9, the C++ language binding. Each compiles a witness against a
// toolset's sources. Names and signatures come from the standard and the project's model alone.
package part9
