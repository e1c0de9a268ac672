package capture_test

import (
	"testing"

	"ecoaconf/internal/judge/capture"
)

func TestCopies(t *testing.T) {
	e, a, noID := little, whole(1, "a"), whole(0, "a")
	on := func(iface uint32, ip []byte) []byte { return e.packet(iface, 0, ip) }
	directed := func(flags uint32) []byte { return e.packet(0, 0, a, e.option(2, e.words(flags))) }
	long := string(pattern(24, 0))
	head, tail := fragment(1, udp([]byte(long)), 0, 16), fragment(1, udp([]byte(long)), 16, 32)
	once, twice, dropped := payloads{1: "a"}, payloads{1: "a", 2: "a"}, capture.Stats{Duplicates: 1}
	for name, c := range map[string]struct {
		file  []byte
		want  payloads
		stats capture.Stats
	}{
		"two interfaces":     {pcapng(on(0, a), on(1, a)), once, dropped},
		"two directions":     {pcapng(directed(2), directed(1)), once, dropped},
		"cooked":             {pcap(cooked, records(overCooked(4, a), overCooked(2, a))...), once, dropped},
		"cooked v2":          {pcap(cooked2, records(overCooked2(1, 2, a), overCooked2(2, 2, a))...), once, dropped},
		"routed":             {pcap(raw, records(a, changed(a, 8, 63))...), once, dropped},
		"checksum filled in": {pcapng(on(0, a), on(1, changed(a, 26, 1, 2))), once, dropped},
		"tagged and not": {
			pcap(ethernet, records(overEthernet("\x81\x00\x00\x05\x08\x00", a), overEthernet("\x08\x00", a))...), once, dropped,
		},
		"fragments":         {pcapng(on(0, head), on(1, head), on(0, tail), on(1, tail)), payloads{3: long}, capture.Stats{Duplicates: 2}},
		"joined by a host":  {pcapng(on(0, head), on(0, tail), on(1, whole(1, long))), payloads{2: long}, dropped},
		"another ID":        {file: pcapng(on(0, a), on(1, whole(2, "a"))), want: twice},
		"another port":      {file: pcapng(on(0, a), on(1, changed(a, 23, 1))), want: twice},
		"another address":   {file: pcapng(on(0, a), on(1, changed(a, 19, 1))), want: twice},
		"other bytes":       {file: pcapng(on(0, a), on(1, whole(1, "b"))), want: payloads{1: "a", 2: "b"}},
		"much later":        {file: pcapng(on(0, a), e.packet(1, 2e6, a)), want: twice},
		"same place":        {pcapng(on(0, a), on(0, a)), twice, capture.Stats{Repeats: 1}},
		"same place, no ID": {file: pcapng(on(0, noID), on(0, noID)), want: twice},
		"sent twice, seen in turn": {
			pcapng(on(0, noID), on(1, noID), on(0, noID), on(1, noID)), payloads{1: "a", 3: "a"}, capture.Stats{Duplicates: 2},
		},
		"sent twice, seen in pairs": {
			pcapng(on(0, noID), on(0, noID), on(1, noID), on(1, noID)), twice, capture.Stats{Duplicates: 2},
		},
	} {
		t.Run(name, func(t *testing.T) {
			for i, d := range expect(t, c.file, c.want, c.stats) {
				equal(t, "repeat", d.Repeat, i > 0 && c.stats.Repeats > 0)
			}
		})
	}
}
