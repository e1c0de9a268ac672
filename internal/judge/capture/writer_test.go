package capture_test

import (
	"bytes"
	"io"
	"net/netip"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
)

func write(t testing.TB, all ...capture.Datagram) []byte {
	t.Helper()
	var file bytes.Buffer
	w, err := capture.NewWriter(&file)
	if err != nil {
		t.Fatal(err)
	}
	for i, d := range all {
		if packet, err := w.Write(d.Time, d.From, d.To, d.Data, d.Comment); err != nil || packet != i+1 {
			t.Fatalf("datagram %d: packet %d, %v", i+1, packet, err)
		}
	}
	if err := w.Flush(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

// written gives the IP packet, with right checksums, that the Writer makes.
func written(t *testing.T, payload []byte) []byte {
	t.Helper()
	file := write(t, capture.Datagram{From: sender, To: receiver, Data: payload})
	at := bytes.Index(file, payload)
	return file[at-28 : at+len(payload)]
}

func samples() (all []capture.Datagram) {
	for i, size := range []int{0, 1, 2, 3, 3, 1473, 65507} {
		all = append(all, capture.Datagram{
			Packet: i + 1, Time: start.Add(time.Duration(i) * 1001), From: sender, To: receiver,
			Data: pattern(size, 200), Size: size, Comment: strings.Repeat("é", i%3),
		})
	}
	return all
}

func TestWriteAndReadBack(t *testing.T) {
	got, stats := read(t, write(t, samples()...))
	equal(t, "datagrams", got, samples())
	equal(t, "notes", stats.Notes(), nil)
	expect(t, write(t), payloads{}, capture.Stats{})
}

func TestWriterMendsOddValues(t *testing.T) {
	got, _ := read(t, write(t, capture.Datagram{
		To: netip.MustParseAddrPort("[::ffff:239.0.0.2]:60430"), Comment: "\xffa" + strings.Repeat("é", 40000),
	}))
	equal(t, "datagrams", got, []capture.Datagram{{
		Packet: 1, Time: time.Unix(0, 0).UTC(), From: netip.MustParseAddrPort("0.0.0.0:0"), To: receiver,
		Data: []byte{}, Comment: "\uFFFDa" + strings.Repeat("é", 32765),
	}})
}

func TestWriterRefusals(t *testing.T) {
	closed, pipe := io.Pipe()
	closed.Close()
	w, err := capture.NewWriter(pipe)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := w.Write(start, sender, receiver, make([]byte, 65508), ""); err == nil || !strings.Contains(err.Error(), "65507") {
		t.Errorf("too long: %v", err)
	}
	if _, err := w.Write(start, sender, netip.MustParseAddrPort("[::1]:1"), nil, ""); err == nil || !strings.Contains(err.Error(), "IPv4") {
		t.Errorf("IPv6: %v", err)
	}
	equal(t, "flush", w.Flush(), io.ErrClosedPipe)
}
