package udp_test

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"testing"

	"ecoaconf/reference/udp"
)

// TestMain seeds the property tests; -rapid.seed on the command line still wins.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "6"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func pattern(size int) []byte {
	b := make([]byte, size)
	for i := range b {
		b[i] = byte(i % 251)
	}
	return b
}

// Part 6 A.3.3, and the sizes at which the number of fragments changes.
// Each example is from platform 1 on channel 2.
func TestAnnexAExamples(t *testing.T) {
	type datagram struct {
		header string
		size   int
	}
	for _, c := range []struct {
		size    int
		counter uint16
		want    []datagram
	}{
		{10000, 5, []datagram{
			{"\x31\x02\x00\x05", 10000}, // Table 11: 00 11 0001, channel 2, counter 5
		}},
		{100000, 8, []datagram{
			{"\x01\x02\x00\x08", 65503}, // Table 12: 00 00 0001, channel 2, counter 8
			{"\x21\x02\x00\x09", 34497}, // Table 13: 00 10 0001, channel 2, counter 9
		}},
		{150000, 302, []datagram{
			{"\x01\x02\x01\x2e", 65503}, // Table 14: 00 00 0001, channel 2, counter 302
			{"\x11\x02\x01\x2f", 65503}, // Table 15: 00 01 0001, channel 2, counter 303
			{"\x21\x02\x01\x30", 18994}, // Table 16: 00 10 0001, channel 2, counter 304
		}},
		{0, 0, []datagram{{"\x31\x02\x00\x00", 0}}},
		{65503, 0, []datagram{{"\x31\x02\x00\x00", 65503}}},
		{65504, 65535, []datagram{{"\x01\x02\xff\xff", 65503}, {"\x21\x02\x00\x00", 1}}},
		{131006, 0, []datagram{{"\x01\x02\x00\x00", 65503}, {"\x21\x02\x00\x01", 65503}}},
		{131007, 0, []datagram{{"\x01\x02\x00\x00", 65503}, {"\x11\x02\x00\x01", 65503}, {"\x21\x02\x00\x02", 1}}},
	} {
		r, n := udp.NewReassembler(udp.MaxMessage), 0
		var message []byte
		for part, fragment := range udp.Fragments(pattern(c.size)) {
			h := udp.Header{Part: part, Platform: 1, Channel: 2, Counter: c.counter + uint16(n)}
			if got := (datagram{string(h.Append(nil)), len(fragment)}); n >= len(c.want) || got != c.want[n] {
				t.Fatalf("%d bytes: datagram %d has header % x and %d bytes", c.size, n, got.header, got.size)
			}
			decoded, rest, err := udp.DecodeHeader(append([]byte(c.want[n].header), fragment...))
			if err != nil || decoded != h {
				t.Fatalf("decoded %+v, %v; want %+v", decoded, err, h)
			}
			n++
			if message, err = r.Add(decoded, rest); err != nil || (message != nil) != (n == len(c.want)) {
				t.Fatalf("%d bytes: fragment %d gave %d bytes, %v", c.size, n, len(message), err)
			}
		}
		if n != len(c.want) || !bytes.Equal(message, pattern(c.size)) {
			t.Errorf("%d bytes came back as %d, in %d fragments", c.size, len(message), n)
		}
	}
}

func TestHeaderDefects(t *testing.T) {
	for n := range udp.HeaderSize {
		if _, _, err := udp.DecodeHeader(make([]byte, n)); !errors.Is(err, udp.ErrTruncated) {
			t.Errorf("%d bytes: %v", n, err)
		}
	}
	for version, first := range map[uint8]byte{1: 0x6F, 2: 0xAF, 3: 0xEF} {
		b := []byte{first, 0xFF, 0x12, 0x34}
		want := udp.Header{Version: version, Part: udp.End, Platform: 15, Channel: 255, Counter: 0x1234}
		if h, _, err := udp.DecodeHeader(b); !errors.Is(err, udp.ErrReservedVersion) || h != want || !bytes.Equal(h.Append(nil), b) {
			t.Errorf("% x: %+v, %v", b, h, err)
		}
	}
}
