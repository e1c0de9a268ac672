// Package part10 holds the specs of Part 10, the Ada language binding. Each states claims about
// examples from the project, and the compiler decides them.
package part10
