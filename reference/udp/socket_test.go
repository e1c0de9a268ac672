package udp_test

import (
	"bytes"
	"errors"
	"net"
	"net/netip"
	"strings"
	"testing"
	"time"

	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

var (
	anyGroupPort    = netip.MustParseAddrPort("239.255.77.1:0")
	anyLoopbackPort = netip.MustParseAddrPort("127.0.0.1:0")
)

// listen opens a socket on loopback. It closes after a while, so that a lost datagram fails a test.
func listen(t *testing.T, address netip.AddrPort) *udp.Socket {
	t.Helper()
	s, err := udp.Listen(address, "")
	if err != nil {
		t.Fatal(err)
	}
	watchdog := time.AfterFunc(20*time.Second, func() { _ = s.Close() })
	t.Cleanup(func() {
		watchdog.Stop()
		_ = s.Close()
	})
	return s
}

func write(t *testing.T, s *udp.Socket, text string, to netip.AddrPort) {
	t.Helper()
	if err := s.WriteTo([]byte(text), to); err != nil {
		t.Fatal(err)
	}
}

func wantNext(t *testing.T, s *udp.Socket, want string) {
	t.Helper()
	buf := make([]byte, udp.MaxDatagram)
	if n, err := s.Read(buf); err != nil || string(buf[:n]) != want {
		t.Fatalf("%v read %q, %v; want %q", s.LocalAddr(), buf[:n], err, want)
	}
}

func TestSocketsCarryMessages(t *testing.T) {
	for _, addresses := range [][2]netip.AddrPort{
		{anyGroupPort, netip.MustParseAddrPort("239.255.77.2:0")}, {anyGroupPort, anyLoopbackPort},
		{anyLoopbackPort, anyGroupPort}, {anyLoopbackPort, anyLoopbackPort},
	} {
		from, to, p := listen(t, addresses[0]), listen(t, addresses[1]), threePlatforms(256)
		p.Platform("B").Binding.Address = to.LocalAddr()
		a := endpoint(t, p, "A", func(to *model.Platform, datagram []byte) error {
			return from.WriteTo(datagram, to.Binding.Address)
		})
		b, buf := endpoint(t, p, "B", nil), make([]byte, udp.MaxDatagram)
		carry := func(want []byte) {
			err := a.Send("B", want)
			var got []byte
			for n := 0; err == nil && got == nil; {
				if n, err = to.Read(buf); err == nil {
					_, got, err = b.Accept(buf[:n])
				}
			}
			if err != nil || !bytes.Equal(got, want) {
				t.Fatalf("%v to %v: %d of %d bytes, %v", from.LocalAddr(), to.LocalAddr(), len(got), len(want), err)
			}
		}
		carry(pattern(150000))
		small := pattern(100)
		if n := testing.AllocsPerRun(100, func() { carry(small) }); n != 0 {
			t.Errorf("%v allocations for each datagram", n)
		}
	}
}

func TestSocketsShareAGroup(t *testing.T) {
	first := listen(t, anyGroupPort)
	second := listen(t, first.LocalAddr())
	write(t, first, "to both", first.LocalAddr())
	wantNext(t, first, "to both")
	wantNext(t, second, "to both")
}

func TestSocketHearsOnlyItsGroup(t *testing.T) {
	unicast := listen(t, anyLoopbackPort)
	port := unicast.LocalAddr().Port()
	mine := listen(t, netip.AddrPortFrom(anyGroupPort.Addr(), port))
	other := listen(t, netip.AddrPortFrom(anyGroupPort.Addr().Next(), port))
	for _, s := range []*udp.Socket{unicast, other, mine} {
		write(t, mine, s.LocalAddr().String(), s.LocalAddr())
		wantNext(t, s, s.LocalAddr().String())
	}
}

func TestSocketCloseEndsRead(t *testing.T) {
	s, done := listen(t, anyGroupPort), make(chan error)
	go func() {
		_, err := s.Read(make([]byte, 1))
		done <- err
	}()
	if closeErr, err := s.Close(), <-done; closeErr != nil || !errors.Is(err, net.ErrClosed) {
		t.Errorf("Close gave %v, and Read %v", closeErr, err)
	}
}

func TestUnknownInterfaceListsTheOthers(t *testing.T) {
	all, err := net.Interfaces()
	if err != nil {
		t.Fatal(err)
	}
	_, err = udp.Listen(anyGroupPort, "no-such")
	for _, f := range all {
		if err == nil || !strings.Contains(err.Error(), `"no-such"`) || !strings.Contains(err.Error(), f.Name+" (") {
			t.Errorf("%s is not in: %v", f.Name, err)
		}
	}
}
