package udp_test

import (
	"bytes"
	"errors"
	"runtime"
	"testing"
	"testing/synctest"
	"time"

	"pgregory.net/rapid"

	"ecoaconf/reference/model"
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

func TestASlowMessageOutlastsAbandonedOnes(t *testing.T) {
	r := udp.NewReassembler(100)
	add := func(part udp.Part, channel uint8, counter uint16, size int) []byte {
		message, _ := r.Add(udp.Header{Part: part, Channel: channel, Counter: counter}, make([]byte, size))
		return message
	}
	add(udp.Begin, 0, 0, 1)
	for n := range uint8(20) {
		add(udp.Begin, 1+n, 0, 100)
		add(udp.Middle, 0, 1+uint16(n), 1)
	}
	if got := add(udp.End, 0, 21, 1); len(got) != 22 {
		t.Errorf("%d of 22 bytes", len(got))
	}
}

func TestAPartialMessageWaitsThirtySeconds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a := endpoint(t, threePlatforms(256), "A", nil)
		for _, s := range []struct {
			after             time.Duration
			datagram, message string
			err               error
		}{
			{0, "\x02\x00\x00\x00a", "", nil},
			{30 * time.Second, "\x12\x00\x00\x01b", "", nil},
			{30 * time.Second, "\x22\x00\x00\x02c", "abc", nil},
			{0, "\x02\x00\x00\x03old", "", nil},
			{30*time.Second + 1, "\x22\x00\x00\x04new", "", udp.ErrExpired},
			{0, "\x02\x00\x00\x05old", "", nil},
			{time.Minute, "\x33\x00\x00\x00other", "other", udp.ErrExpired},
		} {
			time.Sleep(s.after)
			if _, message, err := a.Accept([]byte(s.datagram)); string(message) != s.message || !errors.Is(err, s.err) {
				t.Errorf("%q gave %q, %v", s.datagram, message, err)
			}
		}
	})
}

func TestTheLongestMessageIs16MiB(t *testing.T) {
	p := threePlatforms(256)
	b := endpoint(t, p, "B", nil)
	var got []byte
	var errs error
	a := endpoint(t, p, "A", func(_ *model.Platform, datagram []byte) error {
		_, message, err := b.Accept(datagram)
		got, errs = message, errors.Join(errs, err)
		return nil
	})
	long := pattern(16<<20 + 1)
	if err := a.Send("B", long[1:]); err != nil || errs != nil || !bytes.Equal(got, long[1:]) {
		t.Errorf("at the limit: %d bytes, %v, %v", len(got), err, errs)
	}
	if err := a.Send("B", long); err != nil || !errors.Is(errs, udp.ErrTooLong) || got != nil {
		t.Errorf("past the limit: %d bytes, %v, %v", len(got), err, errs)
	}
}
