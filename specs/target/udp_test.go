package target

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// testNetwork is a platform T, of which the test holds the socket, and two platforms A and B for the suite to play.
type testNetwork struct {
	*WithT
	t       *testing.T
	conn    *net.UDPConn
	options UDPOptions
}

func bind(t *testing.T) (*net.UDPConn, netip.AddrPort) {
	conn, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	NewWithT(t).Expect(err).NotTo(HaveOccurred())
	t.Cleanup(func() { _ = conn.Close() })
	return conn, netip.MustParseAddrPort(conn.LocalAddr().String())
}

func newTestNetwork(t *testing.T) *testNetwork {
	r := &testNetwork{WithT: NewWithT(t), t: t}
	project := &model.Project{}
	for _, name := range []string{"T", "A", "B"} {
		conn, address := bind(t)
		project.Platforms = append(project.Platforms, &model.Platform{Name: name, Binding: &model.Binding{Address: address}})
		if name == "T" {
			r.conn = conn
		} else {
			defer conn.Close()
		}
	}
	r.options.Description = Description{Project: project, Platform: "T"}
	return r
}

func (r *testNetwork) binding(name string) *model.Binding {
	return r.options.Description.Project.Platform(name).Binding
}

func (r *testNetwork) open() (Target, error) {
	target, err := OverUDP(r.options)
	if err != nil {
		return nil, err
	}
	r.t.Cleanup(func() { _ = target.Close() })
	return target, target.Open(r.t.Context())
}

func (r *testNetwork) mustOpen() Target {
	target, err := r.open()
	r.Expect(err).NotTo(HaveOccurred())
	return target
}

// say sends a datagram of platform 1 with that counter.
func (r *testNetwork) say(to string, counter byte, text string) {
	_, err := r.conn.WriteToUDPAddrPort(append([]byte{0x31, 0, 0, counter}, text...), r.binding(to).Address)
	r.Expect(err).NotTo(HaveOccurred())
}

func (r *testNetwork) next(target Target) string {
	d, ok := target.Receive(r.t.Context(), time.Now().Add(20*time.Second))
	r.Expect(ok).To(BeTrue())
	return d.To + " " + string(d.Data[4:])
}

func TestCarriesDatagramsBothWaysAndHidesItsPings(t *testing.T) {
	r := newTestNetwork(t)
	target := r.mustOpen()
	r.Expect(target.Describe().Where).To(Equal(r.binding("T").Address.String() + " on the loopback interface"))
	r.Expect(target.Describe().CanRestart).To(BeFalse())
	_, ok := target.Receive(t.Context(), time.Now())
	r.Expect(ok).To(BeFalse())

	r.say("B", 0, "hello")
	r.Expect(r.next(target)).To(Equal("B hello"))

	r.Expect(target.Send([]byte("ping"))).To(Succeed())
	buffer := make([]byte, 100)
	r.Expect(r.conn.SetReadDeadline(time.Now().Add(20 * time.Second))).To(Succeed())
	r.Expect(r.conn.Read(buffer)).To(Equal(4))
	r.Expect(string(buffer[:4])).To(Equal("ping"))

	r.Expect(r.conn.Close()).To(Succeed())
	for range 3 {
		r.Expect(target.Send([]byte("to a closed port"))).To(Succeed())
	}
}

func TestInboxIsBoundedAndOutlastsTheDeadline(t *testing.T) {
	for size, want := range map[int]int{1: inboxDatagrams, 1 << 16: inboxBytes >> 16} {
		b, data := newInbox(), make([]byte, size)
		for range 2 { // taking makes room again
			for range want + 5 {
				b.put(Datagram{Data: data})
			}
			taken := 0
			for _, ok := b.take(t.Context(), time.Time{}); ok; _, ok = b.take(t.Context(), time.Time{}) {
				taken++
			}
			NewWithT(t).Expect(taken).To(Equal(want))
		}
	}
}

func TestRestartByStopAndStartDropsTheFarewell(t *testing.T) {
	r := newTestNetwork(t)
	stops := 0
	r.options.Start = func(context.Context, <-chan struct{}) error { r.say("A", 0, "born"); return nil }
	r.options.Stop = func(context.Context) error { r.say("A", 1, "farewell"); stops++; return nil }
	target := r.mustOpen()
	r.Expect(r.next(target)).To(Equal("A born"))
	r.Expect(target.Restart(t.Context())).To(Succeed())
	r.Expect(r.next(target)).To(Equal("A born"))
	r.Expect(target.Close()).To(Succeed())
	r.Expect(stops).To(Equal(2))
}

func TestRestartHookKeepsOnlyTheNewPlatformsDatagrams(t *testing.T) {
	r := newTestNetwork(t)
	r.options.Restart = func(_ context.Context, heard <-chan struct{}) error {
		r.say("A", 8, "farewell")
		r.say("A", 0, "DOWN")
		r.say("A", 1, "UP")
		r.Eventually(heard, "20s").Should(BeClosed())
		return nil
	}
	target := r.mustOpen()
	r.say("A", 7, "unread")
	r.Expect(target.Restart(t.Context())).To(Succeed())
	r.Expect([]string{r.next(target), r.next(target)}).To(Equal([]string{"A DOWN", "A UP"}))
}

func TestRefusals(t *testing.T) {
	for want, spoil := range map[string]func(*testNetwork){
		`no platform "X"; it has T, A, B`: func(r *testNetwork) { r.options.Description.Platform = "X" },
		"both receive on":                 func(r *testNetwork) { r.binding("A").Address = r.binding("T").Address },
		"stop that platform":              func(r *testNetwork) { _, r.binding("B").Address = bind(r.t) },
		"nonesuch0":                       func(r *testNetwork) { r.options.Interface = "nonesuch0" },
		"no UDP binding":                  func(r *testNetwork) { r.options.Description.Project.Platforms[0].Binding = nil },
		"none to play": func(r *testNetwork) {
			r.options.Description.Project.Platforms = r.options.Description.Project.Platforms[:1]
		},
		"no licence": func(r *testNetwork) {
			r.options.Start = func(context.Context, <-chan struct{}) error { return errors.New("no licence") }
		},
	} {
		t.Run(want, func(t *testing.T) {
			r := newTestNetwork(t)
			spoil(r)
			_, err := r.open()
			r.Expect(err).To(MatchError(ContainSubstring(want)))
		})
	}
}

func TestTwoRunsSeeEachOther(t *testing.T) {
	r := newTestNetwork(t)
	r.binding("A").Address = netip.AddrPortFrom(netip.MustParseAddr("239.255.71.1"), r.binding("A").Address.Port())
	r.options.Description.Project.Platforms = r.options.Description.Project.Platforms[:2]
	first, second := r.mustOpen(), r.mustOpen()
	for _, run := range []Target{first, second} {
		r.Eventually(run.Send).WithArguments([]byte("x")).Should(Equal(&Rival{Platform: "A"}))
	}
}

func TestARealPeerIsHeardAtTheTargetsAddress(t *testing.T) {
	r := newTestNetwork(t)
	address := netip.AddrPortFrom(netip.MustParseAddr("239.255.71.2"), r.binding("B").Address.Port())
	r.binding("T").Address, r.binding("T").PlatformID, r.binding("B").PlatformID = address, 1, 2
	r.options.Description.Project.Platforms[1].Binding = nil
	r.binding("B").Address = netip.AddrPortFrom(netip.MustParseAddr("239.255.71.3"), address.Port())
	run := r.mustOpen()
	peer, err := udp.Listen(netip.MustParseAddrPort("127.0.0.1:0"), "")
	r.Expect(err).NotTo(HaveOccurred())
	defer peer.Close()
	request := func(sequence uint32) []byte {
		m := eli.ManagementPayload{Type: eli.PlatformStatusRequest}.Message()
		m.Sequence = sequence
		return m.Append(udp.Header{Part: udp.Whole, Platform: 2}.Append(nil))
	}
	r.Expect(peer.WriteTo([]byte("hello"), r.binding("B").Address)).To(Succeed())
	heard, _ := run.Receive(t.Context(), time.Now().Add(5*time.Second))
	r.Expect(heard.From).To(Equal(peer.LocalAddr()))

	r.Consistently(run.Send, "100ms").WithArguments(request(1)).Should(Succeed())
	r.Expect(peer.WriteTo(request(2), address)).To(Succeed())
	r.Eventually(run.Send).WithArguments(request(1)).Should(Equal(&Rival{Platform: "B"}))
}
