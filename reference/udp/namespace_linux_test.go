package udp_test

import (
	"errors"
	"net/netip"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"ecoaconf/internal/dev/namespacetest"
	"ecoaconf/reference/udp"
)

// TestInFreshNamespace repeats the socket tests where there is only loopback and no route.
// The refusals are tried here alone, so that a broken guard could reach nothing.
func TestInFreshNamespace(t *testing.T) {
	if !namespacetest.Inside(t, namespacetest.Network) {
		return
	}
	if _, err := udp.Listen(anyGroupPort, ""); err == nil || !strings.Contains(err.Error(), "lo (down)") {
		t.Fatalf("with loopback down: %v", err)
	}
	raiseLoopback(t)
	t.Run("messages", TestSocketsCarryMessages)
	t.Run("shared group", TestSocketsShareAGroup)
	t.Run("own group", TestSocketHearsOnlyItsGroup)

	s := listen(t, anyGroupPort)
	write(t, s, "unicast", netip.AddrPortFrom(anyLoopbackPort.Addr(), s.LocalAddr().Port()))
	write(t, s, "multicast", s.LocalAddr())
	wantNext(t, s, "multicast")

	for _, text := range []string{"192.0.2.1:9", "[::ffff:192.0.2.1]:9", "0.0.0.0:9", "255.255.255.255:9"} {
		address := netip.MustParseAddrPort(text)
		_, unnamed := udp.Listen(address, "")
		_, named := udp.Listen(address, "lo")
		for _, err := range []error{unnamed, named, s.WriteTo(nil, address)} {
			if !errors.Is(err, udp.ErrNotLoopback) {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
	if _, err := udp.Listen(netip.MustParseAddrPort("[::1]:0"), "lo"); err == nil || !strings.Contains(err.Error(), "IPv4") {
		t.Errorf("IPv6: %v", err)
	}
}

func raiseLoopback(t *testing.T) {
	t.Helper()
	fd, socketErr := unix.Socket(unix.AF_INET, unix.SOCK_DGRAM, 0)
	request, err := unix.NewIfreq("lo")
	if err := errors.Join(socketErr, err); err != nil {
		t.Fatal(err)
	}
	request.SetUint16(unix.IFF_UP)
	if err := errors.Join(unix.IoctlIfreq(fd, unix.SIOCSIFFLAGS, request), unix.Close(fd)); err != nil {
		t.Fatal(err)
	}
}
