//go:build !unix

package udp

import (
	"net"
	"net/netip"
)

// listenGroup binds to the wildcard, since Windows cannot bind to a group's address.
func listenGroup(group netip.AddrPort, iface *net.Interface) (*net.UDPConn, error) {
	return net.ListenMulticastUDP("udp4", iface, net.UDPAddrFromAddrPort(group))
}
