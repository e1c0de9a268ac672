package serve

import (
	"errors"
	"fmt"
	"io"
	"net"
	"runtime"
	"sync"
	"time"

	"ecoaconf/internal/text/printable"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// network joins a platform to its socket.
//
//	in:   Socket.Read -> Endpoint.Accept -> Platform.Receive
//	out:  Endpoint.Send -> pacer.send -> Socket.WriteTo
type network struct {
	socket   *udp.Socket
	endpoint *udp.Endpoint
	pacers   map[*model.Platform]*pacer
	reader   sync.WaitGroup
}

// listen opens the socket of a platform that the UDP binding names.
func listen(project *model.Project, platform, iface string, stderr io.Writer) (*network, error) {
	socket, err := udp.Listen(project.Platform(platform).Binding.Address, iface)
	if err != nil {
		return nil, err
	}
	n := &network{socket: socket, pacers: map[*model.Platform]*pacer{}}
	for _, to := range project.Platforms {
		n.pacers[to] = newPacer(n.writerTo(to, stderr))
	}
	n.endpoint, err = udp.NewEndpoint(project, platform, func(to *model.Platform, datagram []byte) error {
		return n.pacers[to].send(datagram)
	})
	if err != nil {
		n.close()
		return nil, err
	}
	return n, nil
}

func (n *network) writerTo(to *model.Platform, stderr io.Writer) func(datagram []byte) error {
	var warning sync.Once // a heartbeat would repeat it for ever
	return func(datagram []byte) error {
		err := n.socket.WriteTo(datagram, to.Binding.Address)
		if err != nil {
			warning.Do(func() {
				fmt.Fprintln(stderr, printable.Line(fmt.Sprintf("warning: cannot reach platform %s: %v", to.Name, err)))
			})
		}
		return err
	}
}

// deliverTo gives the platform all that arrives, until close.
func (n *network) deliverTo(platform *reference.Platform) {
	n.reader.Go(func() {
		buffer := make([]byte, udp.MaxDatagram)
		modulesFirst := yielder{yield: runtime.Gosched}
		for {
			size, err := n.socket.Read(buffer)
			if errors.Is(err, net.ErrClosed) {
				return
			} else if err != nil {
				// Some systems report here the ICMP error that an earlier send met.
				time.Sleep(time.Millisecond)
				continue
			}
			from, message, err := n.endpoint.Accept(buffer[:size])
			if err != nil {
				platform.Discarded(err)
			}
			if message != nil {
				platform.Receive(from, message)
				modulesFirst.afterMessage()
			}
		}
	})
}

// close first sends what waits, which ends with the platform's DOWN.
func (n *network) close() {
	for _, p := range n.pacers {
		p.flush()
	}
	_ = n.socket.Close()
	n.reader.Wait()
}
