package udp_test

import (
	"bytes"
	"errors"
	"runtime"
	"testing"

	"pgregory.net/rapid"

	"ecoaconf/reference/udp"
)

func TestReassembly(t *testing.T) {
	type step struct {
		part     udp.Part
		counter  uint16
		in, want string
		err      error
	}
	for name, steps := range map[string][]step{
		"short fragments up to the limit": {{udp.Begin, 1, "a", "", nil}, {udp.Middle, 2, "", "", nil}, {udp.End, 3, "bcd", "abcd", nil}},
		"orphans":                         {{udp.Middle, 1, "a", "", udp.ErrOrphan}, {udp.End, 2, "b", "", udp.ErrOrphan}},
		"gap":                             {{udp.Begin, 1, "a", "", nil}, {udp.End, 3, "c", "", udp.ErrGap}, {udp.End, 2, "b", "", udp.ErrOrphan}},
		"whole interrupts":                {{udp.Begin, 1, "a", "", nil}, {udp.Whole, 2, "b", "b", udp.ErrInterrupted}, {udp.End, 2, "c", "", udp.ErrOrphan}},
		"begin interrupts":                {{udp.Begin, 1, "a", "", nil}, {udp.Begin, 2, "b", "", udp.ErrInterrupted}, {udp.End, 3, "c", "bc", nil}},
		"too long in parts":               {{udp.Begin, 1, "abc", "", nil}, {udp.Middle, 2, "de", "", udp.ErrTooLong}, {udp.End, 3, "", "", udp.ErrOrphan}},
		"too long whole":                  {{udp.Whole, 1, "abcde", "", udp.ErrTooLong}, {udp.Whole, 2, "abcd", "abcd", nil}},
	} {
		r := udp.NewReassembler(4)
		for i, s := range steps {
			got, err := r.Add(udp.Header{Part: s.part, Counter: s.counter}, []byte(s.in))
			if string(got) != s.want || (got == nil) != (s.want == "") || !errors.Is(err, s.err) {
				t.Errorf("%s, step %d: %q, %v; want %q, %v", name, i, got, err, s.want, s.err)
			}
		}
	}
}

func TestInterleavedSenders(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := udp.NewReassembler(1 << 20)
		senders := []udp.Header{{Platform: 1, Channel: 1}, {Platform: 1, Channel: 2, Counter: 65530}, {Platform: 2, Channel: 1}}
		sent := make([][]byte, len(senders))
		for range 60 {
			i := rapid.IntRange(0, len(senders)-1).Draw(t, "sender")
			fragment, last := rapid.SliceOfN(rapid.Byte(), 1, 9).Draw(t, "fragment"), rapid.Bool().Draw(t, "last")
			h := &senders[i]
			h.Counter++
			h.Part = map[[2]bool]udp.Part{
				{true, true}: udp.Whole, {true, false}: udp.Begin, {false, false}: udp.Middle, {false, true}: udp.End,
			}[[2]bool{sent[i] == nil, last}]
			sent[i] = append(sent[i], fragment...)
			var want []byte
			if last {
				want, sent[i] = sent[i], nil
			}
			if got, err := r.Add(*h, fragment); err != nil || !bytes.Equal(got, want) {
				t.Fatalf("got % x, %v; want % x", got, err, want)
			}
			clear(fragment) // as a reader's buffer is overwritten
		}
	})
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestEndlessFirstFragmentsHoldBoundedMemory(t *testing.T) {
	const maxMessage = 1 << 20
	r, fragment, before := udp.NewReassembler(maxMessage), pattern(udp.MaxFragment), liveHeap()
	var err error
	for i := range 2 * 4096 {
		_, err = r.Add(udp.Header{Part: udp.Begin, Platform: uint8(i >> 8 & 15), Channel: uint8(i)}, fragment)
	}
	if held := liveHeap() - before; held > 5*maxMessage || !errors.Is(err, udp.ErrEvicted) {
		t.Errorf("%d bytes held; the last error is %v", held, err)
	}
	if _, err := r.Add(udp.Header{Part: udp.End, Counter: 1}, nil); !errors.Is(err, udp.ErrOrphan) {
		t.Errorf("the oldest message was kept: %v", err)
	}
	if got, err := r.Add(udp.Header{Part: udp.End, Platform: 15, Channel: 255, Counter: 1}, nil); !bytes.Equal(got, fragment) {
		t.Errorf("the newest message was dropped: %v", err)
	}
}
