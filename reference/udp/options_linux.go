package udp

import (
	"net"

	"golang.org/x/sys/unix"
)

// ownGroupsOnly stops Linux from delivering what other sockets joined, on other interfaces too.
func ownGroupsOnly(fd int) error {
	return unix.SetsockoptInt(fd, unix.IPPROTO_IP, unix.IP_MULTICAST_ALL, 0)
}

// forceReadBuffer goes past net.core.rmem_max, which takes CAP_NET_ADMIN.
func forceReadBuffer(conn *net.UDPConn, size int) (forced bool) {
	raw, err := conn.SyscallConn()
	if err != nil {
		return false
	}
	err = raw.Control(func(fd uintptr) {
		forced = unix.SetsockoptInt(int(fd), unix.SOL_SOCKET, unix.SO_RCVBUFFORCE, size) == nil
	})
	return err == nil && forced
}
