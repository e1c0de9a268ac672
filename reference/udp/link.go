package udp

import (
	"errors"
	"fmt"
	"net"
	"net/netip"
	"slices"
	"strings"
)

// link is the network interface that a socket uses.
type link struct {
	iface *net.Interface
	own   []netip.Addr // the interface's addresses, when it was named
}

// findLink finds the named interface, or the loopback one for "".
func findLink(name string) (link, error) {
	all, err := net.Interfaces()
	if err != nil {
		return link{}, fmt.Errorf("list the network interfaces: %w", err)
	}
	i := slices.IndexFunc(all, func(f net.Interface) bool {
		return f.Name == name || name == "" && f.Flags&net.FlagLoopback != 0
	})
	switch {
	case i < 0 && name == "":
		return link{}, fmt.Errorf("no loopback interface; the interfaces are %s", describe(all))
	case i < 0:
		return link{}, fmt.Errorf("no interface %q; the interfaces are %s", name, describe(all))
	case all[i].Flags&net.FlagUp == 0:
		return link{}, fmt.Errorf("interface %q is down; the interfaces are %s", all[i].Name, describe(all))
	}
	l := link{iface: &all[i]}
	if name == "" {
		return l, nil
	}
	addresses, err := l.iface.Addrs()
	if err != nil {
		return link{}, fmt.Errorf("list the addresses of %s: %w", name, err)
	}
	for _, a := range addresses {
		if prefix, err := netip.ParsePrefix(a.String()); err == nil {
			l.own = append(l.own, prefix.Addr())
		}
	}
	return l, nil
}

func describe(all []net.Interface) string {
	names := make([]string, len(all))
	for i, f := range all {
		names[i] = f.Name + " (up)"
		if f.Flags&net.FlagUp == 0 {
			names[i] = f.Name + " (down)"
		}
	}
	return strings.Join(names, ", ")
}

// permits keeps a loopback socket's unicast on loopback, which the routing table would not do.
func (l link) permits(a netip.Addr) error {
	switch {
	case !a.Is4():
		return errors.New("the UDP binding needs an IPv4 address")
	case a.IsMulticast(), a.IsLoopback(), l.iface.Flags&net.FlagLoopback == 0, slices.Contains(l.own, a):
		return nil
	default:
		return ErrNotLoopback
	}
}
