package capture_test

import (
	"bytes"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
)

func TestFragments(t *testing.T) {
	one, two := string(pattern(37, 1)), string(pattern(37, 2))
	// Without checksums, so that only the rule under test keeps the two apart.
	a, b := changed(udp([]byte(one)), 6, 0, 0), changed(udp([]byte(two)), 6, 0, 0)
	a1, a2, a3 := fragment(1, a, 0, 16), fragment(1, a, 16, 32), fragment(1, a, 32, 45)
	b1, b2, b3 := fragment(1, b, 0, 16), fragment(1, b, 16, 32), fragment(1, b, 32, 45)
	later := func(after time.Duration, packets ...[]byte) []record {
		all := records(packets...)
		for i := range all {
			all[i].after = after
		}
		return all
	}
	summed := written(t, []byte(two))[20:]
	s1, s2, s3 := fragment(1, summed, 0, 16), fragment(1, summed, 16, 32), fragment(1, summed, 32, 45)
	tcp := records(changed(whole(0, ""), 9, 6))
	for name, c := range map[string]struct {
		records []record
		want    payloads
		stats   capture.Stats
	}{
		"in order":     {records: records(a1, a2, a3), want: payloads{3: one}},
		"backwards":    {records: records(a3, a2, a1), want: payloads{3: one}},
		"each twice":   {records: records(a1, a1, a2, a2, a3, a3), want: payloads{5: one}},
		"overlapping":  {records: records(a1, fragment(1, a, 8, 40), a3), want: payloads{3: one}},
		"interleaved":  {records: records(a1, fragment(2, b, 0, 24), a2, fragment(2, b, 24, 45), a3), want: payloads{4: two, 5: one}},
		"two senders":  {records: records(a1, changed(b1, 15, 9), a2, a3), want: payloads{4: one}, stats: capture.Stats{Incomplete: 1}},
		"ID reused":    {records: records(a1, a2, a3, a3, b1, b2, b3), want: payloads{3: one, 7: two}},
		"sent twice":   {records(a1, a2, a3, a1, a2, a3), payloads{3: one, 6: one}, capture.Stats{Repeats: 1}},
		"no first":     {records(a2, a3), payloads{}, capture.Stats{Incomplete: 1}},
		"no middle":    {records(a1, a3), payloads{}, capture.Stats{Incomplete: 1}},
		"conflict":     {records(a1, a2, b1, b2, b3), payloads{5: two}, capture.Stats{Incomplete: 1}},
		"another size": {records(fragment(1, pattern(99, 0), 96, 99), b1, b3, b1, b2), payloads{5: two}, capture.Stats{Incomplete: 1}},
		"timed out": {
			append(records(a3), later(31*time.Second, b1, b2, b3)...), payloads{4: two}, capture.Stats{Incomplete: 1},
		},
		"long ago in packets": {
			slices.Concat(records(a3), slices.Repeat(tcp, 40000), records(b1, b2, b3)),
			payloads{40004: two}, capture.Stats{Incomplete: 1, Other: 40000},
		},
		"slow": {records: append(records(s1), later(5*time.Second, s2, s3)...), want: payloads{3: two}},
		"stale end is not spliced on": {
			append(records(a3), later(5*time.Second, s1, s2, s3)...), payloads{}, capture.Stats{Incomplete: 2},
		},
		"snapped": {[]record{{data: a1}, {data: a2, snap: 23}, {data: a3}}, payloads{3: one[:11]}, capture.Stats{Snapped: 1}},
	} {
		t.Run(name, func(t *testing.T) {
			for _, d := range expect(t, pcap(raw, c.records...), c.want, c.stats) {
				equal(t, "size", d.Size, 37)
			}
		})
	}
}

func TestShuffledFragments(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var all [][]byte
	var want []string
	for id := range 100 {
		size := 65507
		if id > 0 {
			size = random.IntN(9000)
		}
		payload := pattern(size, byte(id))
		want = append(want, string(payload))
		for at, step := 0, 0; at < size+8; at += step {
			step = 8 + 8*random.IntN(185)
			all = append(all, fragment(uint16(id), udp(payload), at, at+step))
		}
	}
	random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	datagrams, stats := read(t, pcap(raw, records(all...)...))
	var got []string
	for _, d := range datagrams {
		got = append(got, string(d.Data))
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) || stats.Lost() != 0 {
		t.Errorf("the payloads differ; %+v", stats)
	}
}

func TestLossShowsAtTheNextDatagram(t *testing.T) {
	file := pcap(raw, records(fragment(1, udp(pattern(40, 0)), 0, 16), whole(2, "next"))...)
	r, err := capture.NewReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	_, err = r.Next()
	equal(t, "error", err, nil)
	equal(t, "lost", r.Stats().Lost(), 1)
}

func TestEndlessFirstFragmentsTakeBoundedMemory(t *testing.T) {
	const count = 5000
	datagram := udp(pattern(40, 0))
	var all [][]byte
	for id := range uint16(count) {
		all = append(all, fragment(id, datagram, 0, 16))
	}
	file := pcap(raw, records(append(all, fragment(count-1, datagram, 16, 48))...)...)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	expect(t, file, payloads{count + 1: string(datagram[8:])}, capture.Stats{Incomplete: count - 1})
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; used > 32<<20 {
		t.Errorf("allocated %d bytes", used)
	}
}
