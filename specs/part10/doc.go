// Package part10 judges any toolset's Ada sources against Part 10, the Ada language binding. Each spec
// states claims about examples from the project, and the compiler decides them.
package part10
