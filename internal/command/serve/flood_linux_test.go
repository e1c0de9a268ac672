package serve

import (
	"math/rand/v2"
	"net"
	"net/netip"
	"testing"
	"time"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// flooder stands in for one platform of a ring. It waits for the subject to catch up after each
// burst, so that the datagrams reach the subject's code and are not lost in its socket.
type flooder struct {
	t        *testing.T
	conn     *net.UDPConn
	self     uint8
	subject  netip.AddrPort
	random   *rand.Rand
	sequence uint32
	burst    int // bytes of the socket's buffer that may be in use
	out, in  []byte
}

func newFlooder(t *testing.T, self, subject *model.Platform) *flooder {
	conn, err := net.ListenUDP("udp4", net.UDPAddrFromAddrPort(self.Binding.Address))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	return &flooder{
		t: t, conn: conn, self: self.Binding.PlatformID, subject: subject.Binding.Address,
		random: rand.New(rand.NewPCG(7, 7)), in: make([]byte, udp.MaxDatagram),
	}
}

func (f *flooder) write(h udp.Header, fragment []byte) {
	f.out = append(h.Append(f.out[:0]), fragment...)
	if _, err := f.conn.WriteToUDPAddrPort(f.out, f.subject); err != nil {
		f.t.Fatal(err)
	}
}

func (f *flooder) send(h udp.Header, fragment []byte) {
	const overhead = 1024 // what the system keeps with each datagram
	f.write(h, fragment)
	if f.burst += len(fragment) + overhead; f.burst > 64<<10 {
		f.catchUp()
	}
}

// catchUp returns when the subject has answered a request for its status.
func (f *flooder) catchUp() {
	f.burst = 0
	f.sequence++
	request := eli.ManagementPayload{Type: eli.PlatformStatusRequest}.Message()
	request.Sequence = f.sequence
	f.write(udp.Header{Part: udp.Whole, Platform: f.self, Counter: uint16(f.sequence)}, request.Append(nil))
	_ = f.conn.SetReadDeadline(time.Now().Add(time.Minute)) // the read tells of a closed socket
	for {
		size, err := f.conn.Read(f.in)
		if err != nil {
			f.t.Fatalf("the subject has stopped answering: %v", err)
		}
		if m, err := eli.Decode(f.in[udp.HeaderSize:size]); err == nil && m.Sequence == f.sequence {
			return
		}
	}
}

// malformed sends a datagram that a platform must discard, in the name of any sender.
func (f *flooder) malformed() {
	r := f.random
	h := udp.Header{Part: udp.Whole, Platform: uint8(r.IntN(16)), Channel: uint8(1 + r.IntN(255)), Counter: uint16(r.Uint32())}
	m := eli.Message{Header: eli.Header{Domain: eli.Service, ID: uint32(11 + r.IntN(2)), Sequence: r.Uint32()}, Payload: make([]byte, 13+r.IntN(200))}
	for i := range m.Payload {
		m.Payload[i] = byte(r.Uint32())
	}
	fragment := m.Append(nil) // a real operation, with too long a payload
	switch r.IntN(7) {
	case 0:
		h.Version = uint8(1 + r.IntN(3))
	case 1:
		fragment = fragment[:r.IntN(len(fragment))]
	case 2:
		fragment[r.IntN(3)] ^= 0x80 // the mark or the version
	case 3:
		h.Part = udp.End
	case 4:
		m.ID, m.Sequence = 1000+r.Uint32N(1<<30), 0
		fragment = m.Append(nil)
	case 5:
		m.Domain, m.ID = eli.Management, r.Uint32N(12)
		m.Payload = m.Payload[:13]
		fragment = m.Append(nil)
	}
	f.send(h, fragment)
}

// firstFragments begins a message on every channel of every platform: together, more than there is room for.
func (f *flooder) firstFragments() {
	fragment := make([]byte, 20_000)
	for sender := range 16 * 256 {
		f.send(udp.Header{Part: udp.Begin, Platform: uint8(sender % 16), Channel: uint8(sender / 16), Counter: uint16(f.random.Uint32())}, fragment)
	}
}
