//go:build unix

package udp

import (
	"fmt"
	"net"
	"net/netip"
	"os"
	"syscall"

	"golang.org/x/net/ipv4"
	"golang.org/x/sys/unix"
)

// listenGroup binds to the group's own address. Package net would bind to the wildcard,
// which also receives unicast and other groups on the same port.
func listenGroup(group netip.AddrPort, iface *net.Interface) (*net.UDPConn, error) {
	syscall.ForkLock.RLock() // no child process may inherit the socket
	fd, err := unix.Socket(unix.AF_INET, unix.SOCK_DGRAM, unix.IPPROTO_UDP)
	if err == nil {
		unix.CloseOnExec(fd)
	}
	syscall.ForkLock.RUnlock()
	if err != nil {
		return nil, os.NewSyscallError("socket", err)
	}
	file := os.NewFile(uintptr(fd), group.String())
	defer func() { _ = file.Close() }() // the connection has its own copy

	if err := both(unix.SetsockoptInt(fd, unix.SOL_SOCKET, unix.SO_REUSEADDR, 1), ownGroupsOnly(fd)); err != nil {
		return nil, os.NewSyscallError("setsockopt", err)
	}
	if err := unix.Bind(fd, &unix.SockaddrInet4{Addr: group.Addr().As4(), Port: int(group.Port())}); err != nil {
		return nil, os.NewSyscallError("bind", err)
	}
	packets, err := net.FilePacketConn(file)
	if err != nil {
		return nil, err
	}
	conn, ok := packets.(*net.UDPConn)
	if !ok {
		return nil, both(fmt.Errorf("got a %T, not a UDP socket", packets), packets.Close())
	}
	if err := ipv4.NewPacketConn(conn).JoinGroup(iface, net.UDPAddrFromAddrPort(group)); err != nil {
		return nil, both(fmt.Errorf("join the group on %s: %w", iface.Name, err), conn.Close())
	}
	return conn, nil
}
