//go:build !linux

package udp

import "net"

// ownGroupsOnly has nothing to do: only Linux delivers groups that a socket did not join.
func ownGroupsOnly(int) error { return nil }

// forceReadBuffer reports that only Linux can go past the system's limit.
func forceReadBuffer(*net.UDPConn, int) bool { return false }
