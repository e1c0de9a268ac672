// Package namespacetest runs a test in a Linux namespace of its own, where it can harm nothing.
package namespacetest
