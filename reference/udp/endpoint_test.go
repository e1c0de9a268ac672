package udp_test

import (
	"bytes"
	"errors"
	"io"
	"runtime"
	"slices"
	"testing"

	"golang.org/x/sync/errgroup"

	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

func threePlatforms(maxChannels int) *model.Project {
	p := &model.Project{Platforms: []*model.Platform{{Name: "unbound"}}}
	for i, name := range []string{"A", "B", "C"} {
		p.Platforms = append(p.Platforms, &model.Platform{
			Name: name, Binding: &model.Binding{PlatformID: uint8(i + 1), MaxChannels: maxChannels},
		})
	}
	return p
}

func endpoint(tb testing.TB, p *model.Project, name string, write func(*model.Platform, []byte) error) *udp.Endpoint {
	tb.Helper()
	e, err := udp.NewEndpoint(p, name, write)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

func TestChannelsAndCounters(t *testing.T) {
	for maxChannels, want := range map[int][]string{
		256: {"B\x31\x00\x00\x00", "C\x31\x01\x00\x00", "B\x31\x00\x00\x01"},
		2:   {"B\x31\x00\x00\x00", "C\x31\x01\x00\x00", "B\x31\x00\x00\x01"},
		1:   {"B\x31\x00\x00\x00", "C\x31\x00\x00\x01", "B\x31\x00\x00\x02"},
	} {
		var got []string
		a := endpoint(t, threePlatforms(maxChannels), "A", func(to *model.Platform, datagram []byte) error {
			got = append(got, to.Name+string(datagram))
			return nil
		})
		if err := errors.Join(a.Send("B", nil), a.Send("C", nil), a.Send("B", nil)); err != nil || !slices.Equal(got, want) {
			t.Errorf("%d channels: %q, %v", maxChannels, got, err)
		}
	}
}

func TestEndpointRefusals(t *testing.T) {
	p := threePlatforms(1)
	a := endpoint(t, p, "A", func(*model.Platform, []byte) error { return io.ErrClosedPipe })
	if err := a.Send("B", nil); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a failed write gave %v", err)
	}
	for _, name := range []string{"unbound", "absent"} {
		_, err := udp.NewEndpoint(p, name, nil)
		if sendErr := a.Send(name, nil); !errors.Is(err, udp.ErrUnknownPlatform) || !errors.Is(sendErr, udp.ErrUnknownPlatform) {
			t.Errorf("%s: %v; %v", name, err, sendErr)
		}
	}
	for _, id := range []uint8{1, 16} {
		p.Platform("B").Binding.PlatformID = id
		if _, err := udp.NewEndpoint(p, "A", nil); err == nil {
			t.Errorf("platform ID %d was taken", id)
		}
	}
}

func TestAccept(t *testing.T) {
	a := endpoint(t, threePlatforms(256), "A", nil)
	for _, s := range []struct {
		why, datagram, from, message string
		err                          error
	}{
		{"any first counter", "\x32\x07\xff\xffa", "B", "a", nil},
		{"wrap", "\x32\x07\x00\x00a", "B", "a", nil},
		{"repeat", "\x32\x07\x00\x00a", "B", "", udp.ErrDuplicate},
		{"other channel", "\x32\x08\x00\x00a", "B", "a", nil},
		{"other platform", "\x33\x07\x00\x00a", "C", "a", nil},
		{"restart at the same counter", "\x32\x07\x00\x00b", "B", "b", udp.ErrLost},
		{"gap", "\x32\x07\x00\x09c", "B", "c", udp.ErrLost},
		{"begin", "\x02\x07\x00\x0ad", "B", "", nil},
		{"repeated begin", "\x02\x07\x00\x0ad", "B", "", udp.ErrDuplicate},
		{"end", "\x22\x07\x00\x0be", "B", "de", nil},
		{"begin", "\x02\x07\x00\x0cf", "B", "", nil},
		{"lost middle", "\x22\x07\x00\x0eg", "B", "", udp.ErrGap},
		{"restart", "\x32\x07\x00\x00h", "B", "h", udp.ErrLost},
		{"reserved version", "\x72\x07\x00\x01i", "", "", udp.ErrReservedVersion},
		{"after the restart", "\x32\x07\x00\x01i", "B", "i", nil},
		{"unknown platform", "\x39\x07\x00\x00a", "", "", udp.ErrUnknownPlatform},
		{"truncated", "\x32", "", "", udp.ErrTruncated},
	} {
		from, message, err := a.Accept([]byte(s.datagram))
		if from != s.from || string(message) != s.message || !errors.Is(err, s.err) {
			t.Errorf("%s: %q from %q, %v", s.why, message, from, err)
		}
	}
}

func TestConcurrentSendsKeepFragmentsTogether(t *testing.T) {
	p, want, received := threePlatforms(256), pattern(150000), 0
	b := endpoint(t, p, "B", nil)
	a := endpoint(t, p, "A", func(_ *model.Platform, datagram []byte) error {
		runtime.Gosched()
		_, message, err := b.Accept(datagram)
		if bytes.Equal(message, want) {
			received++
		}
		return err
	})
	var group errgroup.Group
	for range 20 {
		group.Go(func() error { return a.Send("B", want) })
	}
	if err := group.Wait(); err != nil || received != 20 {
		t.Errorf("%d of 20 messages, %v", received, err)
	}
}

// FuzzAccept reads its input as datagrams, each after a byte that gives its length.
func FuzzAccept(f *testing.F) {
	f.Add([]byte("\x05\x32\x00\x00\x00a\x05\x32\x00\x00\x00a"))
	f.Add([]byte("\x05\x02\x00\xff\xffa\x05\x12\x00\x00\x00b\x05\x22\x00\x00\x01c"))
	f.Fuzz(func(t *testing.T, b []byte) {
		a, total := endpoint(t, threePlatforms(256), "A", nil), len(b)
		for len(b) > 0 {
			datagram := b[1:][:min(int(b[0]), len(b)-1)]
			b = b[1+len(datagram):]
			from, message, _ := a.Accept(datagram)
			if total -= len(message); message != nil && (from == "" || total < 0 || !bytes.HasSuffix(message, datagram[udp.HeaderSize:])) {
				t.Fatalf("% x gave % x from %q", datagram, message, from)
			}
		}
	})
}
