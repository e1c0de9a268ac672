package capture_test

import (
	"bytes"
	"testing"
)

func FuzzReader(f *testing.F) {
	f.Add(mixedPcapng())
	f.Add(gzipped(mixedPcapng()))
	f.Add(write(f, samples()[:4]...))
	for _, frame := range linkFrames {
		f.Add(pcap(uint32(frame.link), records(frame.data, frame.data)...))
	}
	datagram := udp(pattern(37, 0))
	f.Add(pcap(raw,
		record{data: fragment(1, datagram, 32, 45)},
		record{data: fragment(1, datagram, 8, 32), snap: 30},
		record{data: fragment(1, datagram, 0, 16)},
		record{data: fragment(1, datagram, 0, 16)},
	))
	f.Fuzz(func(t *testing.T, file []byte) {
		all, stats, _ := readAll(bytes.NewReader(file))
		last := 0
		for _, d := range all {
			if d.Packet <= last || d.Packet > stats.Packets || len(d.Data) > d.Size || d.Size > 65507 {
				t.Fatalf("after packet %d: %+v", last, d)
			}
			if len(d.Data) < d.Size && stats.Snapped == 0 {
				t.Fatalf("packet %d is cut without a note", d.Packet)
			}
			last = d.Packet
		}
		if stats.Datagrams != len(all) || stats.Lost() < 0 {
			t.Fatalf("%d datagrams, but %+v", len(all), stats)
		}
	})
}
