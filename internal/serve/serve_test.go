package serve

import (
	"context"
	"net"
	"net/netip"
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/builtin"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// serving runs the platform until the test ends, which must stop it without an error.
func serving(t *testing.T, o Options) *gbytes.Buffer {
	stderr, ended := gbytes.NewBuffer(), make(chan error, 1)
	ctx, stop := context.WithCancel(t.Context())
	go func() { ended <- Run(ctx, o, stderr) }()
	t.Cleanup(func() {
		stop()
		gomega.NewWithT(t).Eventually(ended, "20s").Should(gomega.Receive(gomega.Succeed()))
	})
	return stderr
}

func TestAnnouncesItselfAndLogsWhatItDiscards(t *testing.T) {
	g := gomega.NewWithT(t)
	peer, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	t.Cleanup(func() { _ = peer.Close() })
	port := uint(netip.MustParseAddrPort(peer.LocalAddr().String()).Port())
	project, err := builtin.OnLoopback([]uint{0, port, port})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	project.Warnings = []model.Diagnostic{{Severity: model.SeverityWarning, Message: "odd"}}
	log := filepath.Join(t.TempDir(), "security.log")

	stderr := serving(t, Options{Config: reference.Config{Project: project, Platform: "Alpha"}, SecurityLog: log})
	g.Eventually(stderr, "20s").Should(gbytes.Say(`warning: odd\nplatform Alpha is listening at 127.0.0.1:\d+ on the loopback interface\n`))
	status := make([]byte, 100)
	_, alpha, err := peer.ReadFromUDP(status)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(status[4:6]).To(gomega.Equal([]byte{0xec, 0x0a}))

	g.Expect(peer.WriteToUDP([]byte{0x32}, alpha)).To(gomega.Equal(1))
	g.Eventually(os.ReadFile, "20s").WithArguments(log).Should(gomega.ContainSubstring("shorter than the UDP binding header"))
}

func TestASinglePlatformNeedsNoBinding(t *testing.T) {
	g := gomega.NewWithT(t)
	project, err := builtin.Project()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	alpha := project.Platform("Alpha")
	alpha.Binding, project.IDs, project.Platforms = nil, nil, []*model.Platform{alpha}
	for _, domain := range project.Deployment.ProtectionDomains {
		domain.Node = alpha.Nodes[0]
	}
	stderr := serving(t, Options{Config: reference.Config{Project: project, Platform: "Alpha"}})
	g.Eventually(stderr, "20s").Should(gbytes.Say("platform Alpha is running alone"))
}
