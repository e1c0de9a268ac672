package faults

import (
	"math/bits"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/udp"
)

type emitter = func(channel uint8, part udp.Part, fragment []byte)

// cutsAt fragments on channel 0, at a size that depends on the message.
func cutsAt(size func(message []byte) int) wrapper {
	return reframes(func(message []byte, emit emitter) {
		cut(message, size(message), func(part udp.Part, fragment []byte) { emit(0, part, fragment) })
	})
}

// sharesBuffer reassembles in one buffer for all senders that have the same key.
func sharesBuffer(key func(h udp.Header) uint8) wrapper {
	return func() wrapping {
		buffers := map[uint8][]byte{}
		return datagramsIn(func(p packet) {
			h := p.udpHeader()
			switch k := key(h); h.Part {
			case udp.Whole:
				p.pass()
			case udp.Begin:
				buffers[k] = p.data[udp.HeaderSize:]
			default:
				if buffers[k] = append(buffers[k], p.data[udp.HeaderSize:]...); h.Part == udp.End && p.peer != "" {
					p.DeliverMessage(p.peer, buffers[k])
					delete(buffers, k)
				}
			}
		})()
	}
}

// dropsRepeats drops a fragment that has the counter of the last from any sender with the same key.
func dropsRepeats(key func(h udp.Header) uint8) wrapper {
	return func() wrapping {
		last := map[uint8]udp.Header{}
		return datagramsIn(unless(func(p packet) bool {
			h := p.udpHeader()
			before, seen := last[key(h)]
			last[key(h)] = h
			return seen && h.Part != udp.Whole && before.Counter == h.Counter
		}))()
	}
}

// rotates sends each message on the next of so many channels, each with its own counter.
func rotates(channels int) wrapper {
	return func() wrapping {
		turn := 0
		return reframes(func(message []byte, emit emitter) {
			turn++
			cut(message, udp.MaxFragment, func(part udp.Part, fragment []byte) { emit(uint8(turn%channels), part, fragment) })
		})()
	}
}

// Faults in the UDP binding (Part 6 Annex A).
var _ = seed(survey("Alpha"),
	fault("P6-A-01", "sends its error answers to its first peer", messagesOut(func(p packet) {
		if p.is(eli.UnknownOperation) {
			p.peer = p.peers()[0]
		}
		p.pass()
	})),
	fault("P6-A.1-01", "hears only its first peer", datagramsIn(unless(func(p packet) bool { return p.peer != p.peers()[0] }))),
	fault("P6-A.1-02", "ignores its maxChannels", rotates(256)),
	fault("P6-A.2-01", "packs its pull into the datagram of its availability request", func() wrapping {
		var held []byte
		return messagesOut(func(p packet) {
			if p.is(eli.AvailabilityStatusRequest) {
				held = p.data
				return
			}
			p.next(p.peer, append(held, p.data...))
			held = nil
		})()
	}),
	fault("P6-A.2.1-01", "loses a byte where it cuts a message", reframes(func(message []byte, emit emitter) {
		cut(message, udp.MaxFragment, func(part udp.Part, fragment []byte) {
			if part == udp.End {
				fragment = fragment[1:]
			}
			emit(0, part, fragment)
		})
	})),
	fault("P6-A.2.1-02", "drops middle fragments", datagramsIn(unless(func(p packet) bool { return p.udpHeader().Part == udp.Middle }))),
	fault("P6-A.2.1-02", "handles a begin fragment as a whole message", datagramsIn(func(p packet) {
		if p.udpHeader().Part == udp.Begin && len(p.data) >= udp.HeaderSize+eli.HeaderSize {
			p = p.framed(func(h *udp.Header) { h.Part = udp.Whole })
			p.setWord(udp.HeaderSize+atSize, uint32(len(p.data)-udp.HeaderSize-eli.HeaderSize))
		}
		p.pass()
	})),
	fault("P6-A.2.2-01", "never raises its counter", frames(func(h *udp.Header) { h.Counter = 0 })),
	fault("P6-A.2.2-01", "raises its counter by two", frames(func(h *udp.Header) { h.Counter *= 2 })),
	fault("P6-A.2.2-01", "counts messages in place of datagrams", renumbers(func() func(string, *udp.Header) {
		counters := map[uint8]uint16{}
		return func(_ string, h *udp.Header) {
			if h.Counter = counters[h.Channel]; h.Part == udp.Whole || h.Part == udp.End {
				counters[h.Channel]++
			}
		}
	})),
	fault("P6-A.2.3-01", "has one reassembly buffer for each platform", sharesBuffer(func(h udp.Header) uint8 { return h.Platform })),
	fault("P6-A.2.3-02", "has one reassembly buffer for each channel number", sharesBuffer(func(h udp.Header) uint8 { return h.Channel })),
	fault("P6-A.3-01", "pads the UDP binding header to 8 bytes", datagramsOut(func(p packet) {
		if p.udpHeader().Part == udp.Whole {
			p.data = slices.Insert(p.data, udp.HeaderSize, 0, 0, 0, 0)
		}
		p.pass()
	})),
	fault("P6-A.3.1-01", "sends UDP binding version 1", frames(func(h *udp.Header) { h.Version = 1 })),
	fault("P6-A.3.1-02 P6-6-01", "reads one bit of the UDP binding version", datagramsIn(func(p packet) { p.data[0] &= 0x7F; p.pass() })),
	fault("P6-A.3.1-03", "marks a whole message as a begin", frames(func(h *udp.Header) { h.Part %= udp.Whole })),
	fault("P6-A.3.1-03", "marks the last fragment as a middle", frames(func(h *udp.Header) {
		if h.Part == udp.End {
			h.Part = udp.Middle
		}
	})),
	fault("P6-A.3.1-04", "sends platform ID 0", frames(func(h *udp.Header) { h.Platform = 0 })),
	fault("P6-A.3.1-04", "sends the platform ID of another", frames(func(h *udp.Header) { h.Platform = 7 })),
	fault("P6-A.3.1-05", "drops as old whatever follows the top of a counter", func() wrapping {
		highest := map[[2]uint8]int{}
		return datagramsIn(unless(func(p packet) bool {
			h := p.udpHeader()
			sender := [2]uint8{h.Platform, h.Channel}
			highest[sender] = max(highest[sender], int(h.Counter))
			return highest[sender]-int(h.Counter) > 60000
		}))()
	}),
	fault("P6-A.3.1-05", "takes a counter that loops between fragments for a gap", datagramsIn(unless(func(p packet) bool {
		return p.udpHeader().Part == udp.End && p.udpHeader().Counter == 0
	}))),
	fault("P6-A.3.1-08", "takes a fragment for a duplicate by its platform and counter", dropsRepeats(func(h udp.Header) uint8 { return h.Platform })),
	fault("P6-A.3.1-08", "takes a fragment for a duplicate by its channel and counter", dropsRepeats(func(h udp.Header) uint8 { return h.Channel })),
	fault("P6-A.3.1-06", "shares one counter among its channels", both(rotates(2), renumbers(func() func(string, *udp.Header) {
		var counter uint16
		return func(_ string, h *udp.Header) { h.Counter = counter; counter++ }
	}))),
	fault("P6-A.3.1-07", "hears only 16 channels", datagramsIn(unless(func(p packet) bool { return p.udpHeader().Channel >= 16 }))),
	fault("P6-A.3.2-01", "leaves no room for the UDP binding header", cutsAt(func([]byte) int { return udp.MaxDatagram })),
	fault("P6-A.3.3.1-01", "cuts messages at 32 bytes when they are small", cutsAt(func(message []byte) int {
		if len(message) <= udp.MaxFragment {
			return 32
		}
		return udp.MaxFragment
	})),
	fault("P6-A.3.3.2-01", "cuts messages at 32768 bytes", cutsAt(func([]byte) int { return 1 << 15 })),
	fault("P6-A.3.3.2-02", "repeats the ELI header in the last fragment", reframes(func(message []byte, emit emitter) {
		cut(message, udp.MaxFragment, func(part udp.Part, fragment []byte) {
			if part == udp.End {
				fragment = slices.Concat(message[:eli.HeaderSize], fragment)
			}
			emit(0, part, fragment)
		})
	})),
	fault("P6-A.3.3.3-01", "cuts every large message in half", cutsAt(func(message []byte) int { return max(udp.MaxFragment, len(message)/2+1) })),
	fault("P6-A.3.3.3-02", "moves to another channel for the last fragment", reframes(func(message []byte, emit emitter) {
		cut(message, udp.MaxFragment, func(part udp.Part, fragment []byte) {
			if part == udp.End {
				emit(1, part, fragment)
			} else {
				emit(0, part, fragment)
			}
		})
	})),
	fault("P6-A.4-01", "packs the first UDP binding byte from the bottom bit up", datagramsOut(func(p packet) {
		if h := p.udpHeader(); h.Part == udp.Whole {
			p.data[0] = h.Platform<<4 | byte(h.Part)<<2 | h.Version
		}
		p.pass()
	})),
	fault("P6-A.4-02", "sends its counter little endian", frames(func(h *udp.Header) { h.Counter = bits.ReverseBytes16(h.Counter) })),
)
