package relay

import (
	"bytes"
	"errors"
	"net"
	"net/netip"
	"sync"
	"time"

	"ecoaconf/reference/udp"
)

// Sockets is the network on real loopback sockets and the system's clock.
type Sockets struct {
	network Network
	conns   []*net.UDPConn
	running sync.WaitGroup
}

// OnLoopback gives the network with no routes yet.
func (n Network) OnLoopback() *Sockets { return &Sockets{network: n} }

// ToPlatform gives a port from which datagrams travel to the platform's port.
func (s *Sockets) ToPlatform(port uint16) (uint16, error) { return s.route(s.network.ToPlatform, port) }

// ToSuite gives a port from which datagrams travel to a port of the suite's.
func (s *Sockets) ToSuite(port uint16) (uint16, error) { return s.route(s.network.ToSuite, port) }

func (s *Sockets) route(i Impairment, port uint16) (uint16, error) {
	loopback := netip.AddrFrom4([4]byte{127, 0, 0, 1})
	conn, err := net.ListenUDP("udp4", net.UDPAddrFromAddrPort(netip.AddrPortFrom(loopback, 0)))
	if err != nil {
		return 0, err
	}
	s.conns = append(s.conns, conn)
	p := newPath[[]byte](i, s.network.Seed, uint64(len(s.conns)))
	s.running.Go(func() { forward(conn, p, netip.AddrPortFrom(loopback, port)) })
	return conn.LocalAddr().(*net.UDPAddr).AddrPort().Port(), nil
}

// forward runs until the socket is closed. Any other error is one more lost datagram.
func forward(conn *net.UDPConn, p *path[[]byte], to netip.AddrPort) {
	buffer := make([]byte, udp.MaxDatagram)
	for {
		if datagram, ok := p.take(time.Now()); ok {
			_, _ = conn.WriteToUDPAddrPort(datagram, to)
			continue
		}
		_ = conn.SetReadDeadline(p.wake(time.Now().Add(time.Hour)))
		size, err := conn.Read(buffer)
		if errors.Is(err, net.ErrClosed) {
			return
		} else if err == nil {
			p.put(time.Now(), bytes.Clone(buffer[:size]))
		}
	}
}

// Close ends every route, and loses what is on its way.
func (s *Sockets) Close() {
	for _, conn := range s.conns {
		_ = conn.Close()
	}
	s.running.Wait()
}
