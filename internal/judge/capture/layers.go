package capture

// Link types, as registered with tcpdump.org.
const (
	linkNull       = 0
	linkEthernet   = 1
	linkRawBSD     = 12
	linkRawOpenBSD = 14
	linkRaw        = 101
	linkLoop       = 108
	linkCooked     = 113
	linkIPv4       = 228
	linkIPv6       = 229
	linkCooked2    = 276
)

const (
	etherIPv4    = 0x0800
	etherVLAN    = 0x8100
	etherQinQ    = 0x88a8
	etherOldQinQ = 0x9100

	ipHeader    = 20
	udpHeader   = 8
	protocolUDP = 17
	// maxIPPayload is the most that an IPv4 datagram carries.
	maxIPPayload = 0xffff - ipHeader
)

// flaw is why a packet gives no datagram.
type flaw uint8

const (
	usable flaw = iota
	otherTraffic
	unknownLink
	headersCut
	malformed
)

// ipPacket is an IPv4 packet that carries UDP.
type ipPacket struct {
	ipKey
	offset int  // of a fragment, in bytes
	more   bool // fragments follow
	size   int  // of the payload on the wire
	data   []byte
}

// ipKey is what the fragments of one datagram share.
type ipKey struct {
	from, to [4]byte
	id       uint16
}

func (ip *ipPacket) isFragment() bool { return ip.more || ip.offset > 0 }

// parse reads the link and IP headers of p, and adds what they tell to p.place.
// Checksums are ignored: a sender's capture is taken before its network card
// fills them in.
func (ip *ipPacket) parse(p *packet) flaw {
	data, why := p.network()
	switch {
	case why != usable:
		return why
	case len(data) > 9 && data[0]>>4 == 4 && data[9] != protocolUDP:
		return otherTraffic
	case len(data) < ipHeader:
		return p.tooShort()
	}
	header, total := int(data[0]&0xf)*4, int(be.Uint16(data[2:]))
	snapped := max(p.length-len(p.data), 0)
	switch {
	case data[0]>>4 != 4 || header < ipHeader || total < header || total-len(data) > snapped:
		return malformed
	case len(data) < header:
		return headersCut
	}
	fragment := be.Uint16(data[6:])
	*ip = ipPacket{
		ipKey:  ipKey{from: [4]byte(data[12:]), to: [4]byte(data[16:]), id: be.Uint16(data[4:])},
		offset: int(fragment&0x1fff) * fragmentUnit,
		more:   fragment&0x2000 != 0,
		size:   total - header,
		data:   data[header:min(total, len(data))],
	}
	p.place.timeToLive = data[8]
	if ip.size == 0 || ip.offset+ip.size > maxIPPayload || ip.more && ip.size%fragmentUnit != 0 {
		return malformed
	}
	return usable
}

// udpLength gives the length of the UDP header and payload in a whole IP datagram.
func (ip *ipPacket) udpLength() (int, flaw) {
	switch {
	case ip.size < udpHeader:
		return 0, malformed
	case len(ip.data) < udpHeader:
		return 0, headersCut
	}
	length := int(be.Uint16(ip.data[4:]))
	if length < udpHeader || length > ip.size {
		return 0, malformed
	}
	return length, usable
}

// network returns what follows the link headers, if that is IPv4.
func (p *packet) network() ([]byte, flaw) {
	data := p.data
	switch p.link {
	case linkEthernet:
		if len(data) >= 14 {
			return p.untag(be.Uint16(data[12:]), data[14:])
		}
	case linkCooked:
		if len(data) >= 16 {
			p.place.packetType = data[1]
			return p.untag(be.Uint16(data[14:]), data[16:])
		}
	case linkCooked2:
		if len(data) >= 20 {
			p.place.device, p.place.packetType = be.Uint32(data[4:]), data[10]
			return p.untag(be.Uint16(data), data[20:])
		}
	case linkNull, linkLoop:
		if len(data) >= 4 {
			// AF_INET is 2 everywhere, in the byte order of the recording host.
			return ipv4If(le.Uint32(data) == 2 || be.Uint32(data) == 2, data[4:])
		}
	case linkRaw, linkRawBSD, linkRawOpenBSD, linkIPv4, linkIPv6:
		if len(data) >= 1 {
			return ipv4If(data[0]>>4 != 6, data)
		}
	default:
		return nil, unknownLink
	}
	return nil, p.tooShort()
}

func (p *packet) untag(etherType uint16, data []byte) ([]byte, flaw) {
	for etherType == etherVLAN || etherType == etherQinQ || etherType == etherOldQinQ {
		if len(data) < 4 {
			return nil, p.tooShort()
		}
		p.place.vlans = p.place.vlans<<12 | uint32(be.Uint16(data)&0xfff)
		etherType, data = be.Uint16(data[2:]), data[4:]
	}
	return ipv4If(etherType == etherIPv4, data)
}

func ipv4If(isIPv4 bool, data []byte) ([]byte, flaw) {
	if !isIPv4 {
		return nil, otherTraffic
	}
	return data, usable
}

// tooShort tells why a packet ends inside a header.
func (p *packet) tooShort() flaw {
	if len(p.data) < p.length {
		return headersCut
	}
	return malformed
}
