package target

import (
	"context"
	"errors"
	"fmt"
	"net/netip"
	"strings"
	"time"

	"ecoaconf/reference/model"
)

const (
	// A default receive buffer holds only about three full fragments, so pause after each.
	largeDatagram = 60_000
	largePause    = 2 * time.Millisecond
)

// UDPOptions says how to reach a platform over the UDP binding (Part 6 Annex A).
type UDPOptions struct {
	// Description needs Project and Platform. Where and CanRestart are filled in.
	Description Description
	// Interface carries multicast; the loopback interface when empty.
	Interface string

	// Start, if given, is called by Open. Restart is offered with a Restart hook, or with Stop and Start.
	// Both hooks should return once heard is closed, which a datagram from the new platform does.
	Start, Restart func(ctx context.Context, heard <-chan struct{}) error
	// BeforeRestart, if given, returns when the old platform is gone. The Restart hook then only starts the new one.
	BeforeRestart func(ctx context.Context) error
	// Stop returns when the platform is gone. Close calls it if Start or Restart has been called.
	Stop func(ctx context.Context) error
}

// OverUDP gives the ELI form of a target: a platform in another process or on another machine.
func OverUDP(o UDPOptions) (Target, error) {
	d := &o.Description
	platform := d.Project.Platform(d.Platform)
	if platform == nil {
		var names []string
		for _, p := range d.Project.Platforms {
			names = append(names, p.Name)
		}
		return nil, fmt.Errorf("the project has no platform %q; it has %s", d.Platform, strings.Join(names, ", "))
	}
	if platform.Binding == nil {
		return nil, fmt.Errorf("the project has no UDP binding for platform %q", d.Platform)
	}
	peers, err := peersOf(d.Project, platform)
	if err != nil {
		return nil, err
	}
	d.Where = where(platform.Binding.Address, o.Interface)
	d.CanRestart = o.Restart != nil || o.Start != nil && o.Stop != nil
	return &overUDP{options: o, address: platform.Binding.Address, peers: peers}, nil
}

func peersOf(project *model.Project, platform *model.Platform) ([]*model.Platform, error) {
	var peers []*model.Platform
	owners := map[netip.AddrPort]string{platform.Binding.Address: platform.Name}
	for _, p := range project.Platforms {
		if p == platform || p.Binding == nil {
			continue
		}
		if owner, taken := owners[p.Binding.Address]; taken {
			return nil, fmt.Errorf("%s:%d: platforms %q and %q both receive on %v, so their traffic cannot be told apart",
				p.Binding.Pos.File, p.Binding.Pos.Line, owner, p.Name, p.Binding.Address)
		}
		owners[p.Binding.Address] = p.Name
		peers = append(peers, p)
	}
	if len(peers) == 0 {
		return nil, fmt.Errorf("the UDP binding names no platform but %q, so the suite has none to play: add one", platform.Name)
	}
	return peers, nil
}

func where(address netip.AddrPort, iface string) string {
	switch {
	case iface != "":
		return fmt.Sprintf("%v on interface %s", address, iface)
	case address.Addr().IsMulticast() || address.Addr().IsLoopback():
		return fmt.Sprintf("%v on the loopback interface", address)
	default:
		return fmt.Sprintf("%v on the interface that routes to it", address)
	}
}

type overUDP struct {
	options UDPOptions
	address netip.AddrPort
	peers   []*model.Platform

	network *network
	started bool // whether the suite has started a platform, and so must stop it
}

func (t *overUDP) Describe() Description { return t.options.Description }

func (t *overUDP) Now() time.Time { return time.Now() }

func (t *overUDP) Open(ctx context.Context) (err error) {
	if t.network, err = listen(t.peers, t.options.Interface); err != nil {
		return err
	}
	if err = t.network.ping(ctx); err == nil && t.options.Start != nil {
		err = t.start(ctx)
	}
	if err != nil {
		return errors.Join(err, t.Close())
	}
	return nil
}

func (t *overUDP) start(ctx context.Context) error {
	t.started = true
	return t.options.Start(ctx, t.network.inbox.reset(false))
}

func (t *overUDP) Send(datagram []byte) error {
	if t.network == nil {
		return errors.New("the target is not open")
	}
	if err := t.network.lookout.err(); err != nil {
		return err
	}
	t.network.watchAt(t.address, t.peers)
	t.network.lookout.sending(datagram)
	if err := t.network.send(t.address, datagram); err != nil {
		return fmt.Errorf("cannot send to %s: %w", t.options.Description.Where, err)
	}
	if len(datagram) >= largeDatagram {
		time.Sleep(largePause)
	}
	return nil
}

func (t *overUDP) Receive(ctx context.Context, deadline time.Time) (Datagram, bool) {
	if t.network == nil {
		return Datagram{}, false
	}
	return t.network.inbox.take(ctx, deadline)
}

func (t *overUDP) Restart(ctx context.Context) error {
	if t.network == nil || !t.options.Description.CanRestart {
		return errors.New("the target cannot be restarted")
	}
	end := t.options.BeforeRestart
	if t.options.Restart == nil {
		end = t.options.Stop
	}
	if end != nil {
		if err := end(ctx); err != nil {
			return err
		}
	}
	// The ping comes out of each socket behind all that the old platform has sent so far.
	if err := t.network.ping(ctx); err != nil {
		return err
	}
	if t.options.Restart == nil {
		return t.start(ctx)
	}
	t.started = true
	defer t.network.inbox.admitAll()
	if err := t.options.Restart(ctx, t.network.inbox.reset(true)); err != nil {
		return err
	}
	return t.network.ping(ctx)
}

func (t *overUDP) Close() error {
	var err error
	if t.started && t.options.Stop != nil {
		err = t.options.Stop(context.Background())
	}
	if t.network != nil {
		t.network.close()
	}
	t.network, t.started = nil, false
	return err
}
