package udp

import (
	"errors"
	"fmt"
	"net"
	"net/netip"

	"golang.org/x/net/ipv4"
)

// bufferSize holds a burst of full datagrams while the reader is busy.
const bufferSize = 8 << 20

// ErrNotLoopback is the refusal of an address that would take traffic off the loopback interface.
var ErrNotLoopback = errors.New("not a loopback address; name an interface that reaches it")

// Socket receives at one platform's address, and sends to any other. It is safe for concurrent use.
type Socket struct {
	conn  *net.UDPConn
	local netip.AddrPort
	link  link
}

// Listen opens a socket at a multicast or unicast IPv4 address; port 0 picks a free port.
// Multicast is joined and sent on the named interface, or on loopback when iface is "".
// Unless another interface is named, no traffic leaves loopback.
//
// Several sockets may listen to one group. Except on Windows, each gets only that group's datagrams.
func Listen(address netip.AddrPort, iface string) (*Socket, error) {
	s, err := listen(unmap(address), iface)
	if err != nil {
		return nil, fmt.Errorf("listen on %v: %w", address, err)
	}
	return s, nil
}

func listen(address netip.AddrPort, iface string) (*Socket, error) {
	l, err := findLink(iface)
	if err != nil {
		return nil, err
	}
	if err := l.permits(address.Addr()); err != nil {
		return nil, err
	}
	var conn *net.UDPConn
	if address.Addr().IsMulticast() {
		conn, err = listenGroup(address, l.iface)
	} else {
		conn, err = net.ListenUDP("udp4", net.UDPAddrFromAddrPort(address))
	}
	if err != nil {
		return nil, err
	}
	options := ipv4.NewPacketConn(conn)
	if err := both(options.SetMulticastInterface(l.iface), options.SetMulticastLoopback(true)); err != nil {
		return nil, both(fmt.Errorf("send multicast on %s: %w", l.iface.Name, err), conn.Close())
	}
	growBuffers(conn)
	if bound, ok := conn.LocalAddr().(*net.UDPAddr); ok {
		address = netip.AddrPortFrom(address.Addr(), uint16(bound.Port))
	}
	return &Socket{conn: conn, local: address, link: l}, nil
}

// growBuffers takes what the system grants: smaller buffers lose more in a burst, but work.
func growBuffers(conn *net.UDPConn) {
	for size := bufferSize; size > MaxDatagram && conn.SetWriteBuffer(size) != nil; {
		size /= 2
	}
	if forceReadBuffer(conn, bufferSize) {
		return
	}
	for size := bufferSize; size > MaxDatagram && conn.SetReadBuffer(size) != nil; {
		size /= 2
	}
}

func unmap(a netip.AddrPort) netip.AddrPort { return netip.AddrPortFrom(a.Addr().Unmap(), a.Port()) }

// Read waits for one datagram. A buf shorter than MaxDatagram may cut it short.
// After Close the error is net.ErrClosed.
func (s *Socket) Read(buf []byte) (int, error) { return s.conn.Read(buf) }

// ReadFrom is Read, and also gives the socket that sent the datagram.
func (s *Socket) ReadFrom(buf []byte) (int, netip.AddrPort, error) {
	size, from, err := s.conn.ReadFromUDPAddrPort(buf)
	return size, unmap(from), err
}

// WriteTo sends one datagram.
func (s *Socket) WriteTo(datagram []byte, to netip.AddrPort) error {
	to = unmap(to)
	if err := s.link.permits(to.Addr()); err != nil {
		return fmt.Errorf("send to %v: %w", to, err)
	}
	_, err := s.conn.WriteToUDPAddrPort(datagram, to)
	return err
}

// LocalAddr gives the address that the socket listens on, with the port that it got.
func (s *Socket) LocalAddr() netip.AddrPort { return s.local }

// Close leaves the group, and ends any Read.
func (s *Socket) Close() error { return s.conn.Close() }
