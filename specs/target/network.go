package target

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"sync"
	"syscall"
	"time"

	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

const (
	// pingMark begins a ping. As a UDP binding header it has a reserved version, so any platform drops it.
	pingMark     = "ecoaconf probe " // as released, so that runs of two releases notice each other
	pingAttempts = 10
	pingPeriod   = 200 * time.Millisecond
)

// network listens on the address of every platform that the suite plays.
type network struct {
	iface     string
	listeners []*listener
	inbox     *inbox
	readers   sync.WaitGroup

	mark    string // begins this run's pings, and no other's
	lookout *lookout
	watched *udp.Socket
	watch   sync.Once
}

type listener struct {
	platform string
	socket   *udp.Socket
	pings    chan string
}

func listen(peers []*model.Platform, iface string) (*network, error) {
	n := &network{iface: iface, inbox: newInbox(), mark: pingMark + rand.Text(), lookout: newLookout()}
	for _, peer := range peers {
		socket, err := udp.Listen(peer.Binding.Address, iface)
		if err != nil {
			n.close()
			return nil, fmt.Errorf("the suite cannot stand in for platform %s: %w%s", peer.Name, err, listenHint(err))
		}
		l := &listener{platform: peer.Name, socket: socket, pings: make(chan string, pingAttempts)}
		n.listeners = append(n.listeners, l)
		n.readers.Go(func() { n.read(l) })
	}
	return n, nil
}

func listenHint(err error) string {
	switch {
	case errors.Is(err, syscall.EADDRINUSE):
		return "; stop that platform, or the other run that plays it"
	case errors.Is(err, syscall.EADDRNOTAVAIL):
		return "; in the UDP binding, a platform that the suite plays needs a multicast address or one of this machine's"
	default:
		return ""
	}
}

func (n *network) read(l *listener) {
	buffer := make([]byte, udp.MaxDatagram)
	for {
		size, from, err := l.socket.ReadFrom(buffer)
		at, data := time.Now(), buffer[:max(size, 0)]
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			// Some systems report here the ICMP error that an earlier send met.
			time.Sleep(time.Millisecond)
		case bytes.HasPrefix(data, []byte(n.mark)):
			select {
			case l.pings <- string(data):
			default:
			}
		case bytes.HasPrefix(data, []byte(pingMark)):
			if n.lookout.found(l.platform) {
				_ = l.socket.WriteTo([]byte(n.mark), l.socket.LocalAddr()) // so that the other run knows too
			}
		default:
			n.inbox.put(Datagram{To: l.platform, Data: bytes.Clone(data), At: at, From: from})
		}
	}
}

// watchAt starts to look for other senders at the target's address, which only a group can share. It waits
// until the target has spoken, since a platform that does not share its port could not bind it after the suite.
func (n *network) watchAt(address netip.AddrPort, peers []*model.Platform) {
	if !address.Addr().IsMulticast() || !n.inbox.used.Load() {
		return
	}
	n.watch.Do(func() {
		socket, err := udp.Listen(address, n.iface)
		if err != nil {
			return // the platform keeps its port to itself
		}
		n.watched = socket
		n.readers.Go(func() { n.lookout.watch(socket, peers) })
	})
}

// send ignores a closed port: the suite judges a target by its silence, whatever ICMP says.
func (n *network) send(to netip.AddrPort, datagram []byte) error {
	err := n.listeners[0].socket.WriteTo(datagram, to)
	if errors.Is(err, syscall.ECONNREFUSED) {
		return nil
	}
	return err
}

// ping proves that the suite hears itself on each of its addresses.
func (n *network) ping(ctx context.Context) error {
	for _, l := range n.listeners {
		if err := n.echo(ctx, l); ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			return fmt.Errorf("the suite cannot hear itself at %s: %w. This machine's network is to blame, not the platform: "+
				"check that the interface is up and carries multicast, and that no firewall drops UDP",
				where(l.socket.LocalAddr(), n.iface), err)
		}
	}
	return nil
}

func (n *network) echo(ctx context.Context, l *listener) error {
	ping := n.mark + rand.Text()
	for range pingAttempts {
		if err := n.send(l.socket.LocalAddr(), []byte(ping)); err != nil {
			return err
		}
		if l.hears(ctx, ping) {
			return nil
		}
	}
	return errors.New("its own datagrams do not arrive")
}

func (l *listener) hears(ctx context.Context, ping string) bool {
	ctx, cancel := context.WithTimeout(ctx, pingPeriod)
	defer cancel()
	for {
		select {
		case heard := <-l.pings:
			if heard == ping {
				return true
			}
		case <-ctx.Done():
			return false
		}
	}
}

func (n *network) close() {
	for _, l := range n.listeners {
		_ = l.socket.Close()
	}
	if n.watched != nil {
		_ = n.watched.Close()
	}
	n.readers.Wait()
}
