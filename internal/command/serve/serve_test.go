package serve

import (
	"context"
	"io"
	"net"
	"net/netip"
	"os"
	"path/filepath"
	"testing"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/host/builtin"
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
	project, err := builtin.OnLoopback("", []uint{0, port, port, port})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	project.Warnings = []model.Diagnostic{{Severity: model.SeverityWarning, Message: "odd"}}
	log := filepath.Join(t.TempDir(), "security.log")

	stderr := serving(t, Options{Config: reference.Config{Project: project, Platform: builtin.Platform}, SecurityLog: log})
	g.Eventually(stderr, "20s").Should(gbytes.Say(`warning: odd\nplatform Target is listening at 127.0.0.1:\d+ on the loopback interface\n`))
	status := make([]byte, 100)
	_, served, err := peer.ReadFromUDP(status)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(status[4:6]).To(gomega.Equal([]byte{0xec, 0x0a}))

	g.Expect(peer.WriteToUDP([]byte{0x32}, served)).To(gomega.Equal(1))
	g.Eventually(os.ReadFile, "20s").WithArguments(log).Should(gomega.ContainSubstring("shorter than the UDP binding header"))
}

func TestASinglePlatformNeedsNoBinding(t *testing.T) {
	g := gomega.NewWithT(t)
	project, err := model.Load("../../../fixtures/survey", model.Options{})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	alpha := project.Platform("Alpha")
	alpha.Binding, project.IDs, project.Platforms = nil, nil, []*model.Platform{alpha}
	for _, domain := range project.Deployment.ProtectionDomains {
		domain.Node = alpha.Nodes[0]
	}
	stderr := serving(t, Options{Config: reference.Config{Project: project, Platform: "Alpha"}})
	g.Eventually(stderr, "20s").Should(gbytes.Say("platform Alpha is running alone"))
}

func TestProbesRunAndLogsShareStandardError(t *testing.T) {
	g, stderr := gomega.NewWithT(t), gbytes.NewBuffer()
	project, err := builtin.Project()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	config := reference.Config{Project: project}
	equip(&config, stderr)
	m := project.Component("queues").Modules[0]
	g.Expect(config.Modules).To(gomega.HaveKey(m.Instance.Implementation.Name))
	g.Expect(io.WriteString(config.ModuleLog(m), "line\n")).To(gomega.Equal(5))
	g.Expect(io.WriteString(config.FaultLog, "fault\n")).To(gomega.Equal(6))
	g.Expect(string(stderr.Contents())).To(gomega.Equal("queues/" + m.Instance.Name + ": line\nfault\n"))

	project, err = model.Load("../../../fixtures/survey", model.Options{})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	config = reference.Config{Project: project, State: "state"}
	equip(&config, stderr)
	g.Expect(config.Modules).To(gomega.BeEmpty())
	g.Expect(config.ModuleLog).To(gomega.BeNil())
}

func TestAStateFolderServesOnePlatform(t *testing.T) {
	g := gomega.NewWithT(t)
	project, err := builtin.OnLoopback("", []uint{0, 0, 0, 0})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	o := Options{Config: reference.Config{Project: project, Platform: builtin.Platform, State: t.TempDir(), WarmStart: true}}
	g.Eventually(serving(t, o), "20s").Should(gbytes.Say("is listening"))
	g.Expect(Run(t.Context(), o, io.Discard)).To(gomega.MatchError(gomega.ContainSubstring("another platform is using it")))
}
