//go:build !linux

package native

import "os"

// Only Linux can seal shared memory against a module that shrinks it.
func newMailbox() (*mailbox, *os.File) { return nil, nil }
func (*mailbox) unmap()                {}
func yieldProcessor()                  {}
