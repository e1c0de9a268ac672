package model

import (
	"math"
	"net/netip"
)

// Bounds of Part 6 A.1.
const (
	maxPlatformID = 15
	maxChannels   = 256
)

func (l *loader) loadBinding() {
	for _, doc := range l.documents[bindingFile] {
		var names table[bool]
		var unknown []attribute
		ids, addresses := map[int64]string{}, map[netip.AddrPort]string{}
		for n := range doc.root.named("platform") {
			name, idAttribute := n.required("name").label(), n.required("platformId")
			id, hasID := idAttribute.under("platform-id-range").integer(0, 0, maxPlatformID)
			channels, _ := n.attr("maxChannels").under("channels-range").integer(maxChannels, 1, maxChannels)
			b := &Binding{Pos: n.pos(), PlatformID: uint8(id), Address: receivingAddress(n), MaxChannels: int(channels)}
			if !names.addOrDoubt(n, "platform", name, true) {
				continue
			}
			if owner, taken := ids[id]; hasID && taken {
				idAttribute.errorf("platform-id-duplicate", "%s has the platformId %d, as %s has", name, id, owner)
			} else if hasID {
				ids[id] = name
			}
			if owner, taken := addresses[b.Address]; b.Address.IsValid() && taken {
				n.errorf("address-duplicate", "%s receives on %s, as %s does, so each would get the other's messages", name, b.Address, owner)
			}
			addresses[b.Address] = name
			if p, ok := l.platforms.get(name); ok {
				p.Binding = b
			} else {
				unknown = append(unknown, n.attr("name"))
				l.project.Platforms = append(l.project.Platforms, &Platform{Pos: b.Pos, Name: name, Binding: b})
			}
		}
		if !l.platforms.partial && !names.partial {
			l.checkBound(doc.root, unknown)
		}
	}
}

// receivingAddress is not valid after an error.
func receivingAddress(n node) netip.AddrPort {
	port, hasPort := n.required("receivingPort").under("port-range").integer(0, 1, math.MaxUint16)
	a := n.required("receivingMulticastAddress")
	address, err := netip.ParseAddr(a.text)
	if a.text != "" && (err != nil || !address.Is4() || address.IsUnspecified()) {
		a.errorf("address-invalid", "%s is %q, but must be an IPv4 address such as 239.0.0.1", a.name, a.text)
		return netip.AddrPort{}
	}
	switch {
	case err != nil, address.IsMulticast():
	case address.IsLoopback():
		a.warnf("address-loopback", "%s is not a multicast address, and serves only platforms on one host", address)
	default:
		a.warnf("address-unicast", "%s is not a multicast address (224.0.0.0 to 239.255.255.255), which a platform may insist on", address)
	}
	if !hasPort {
		return netip.AddrPort{}
	}
	return netip.AddrPortFrom(address, uint16(port))
}
