package serve

import (
	"context"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/judge/check"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// writeRing writes a project of stations, each with a client module that uses the server module
// of the next. Station i runs on platform i modulo platforms, so that with several every wire
// crosses the network. It gives the project's folder.
func writeRing(t testing.TB, stations, platforms int) string {
	t.Helper()
	var components, wires, ids, system, domains, configurations, binding strings.Builder
	for i := range stations {
		next := (i + 1) % stations
		fmt.Fprintf(&components, `<component name="s%d"><ecoa:instance componentType="Station"><ecoa:implementation name="Station_impl"/></ecoa:instance>
			<service name="own"/><reference name="next"/></component>`+"\n", i)
		fmt.Fprintf(&wires, `<wire source="s%d/next" target="s%d/own" ecoa:rank="1"/>`+"\n", i, next)
		fmt.Fprintf(&ids, `<ID key="s%d/own" value="%d0"/>`+"\n", i, i+1)
		for j, op := range []string{"scale", "plot", "count"} {
			fmt.Fprintf(&ids, `<ID key="s%d/next:s%d/own:%s" value="%d%d"/>`+"\n", i, next, op, i+1, j+1)
		}
	}
	for p := range platforms {
		fmt.Fprintf(&system, `<logicalComputingPlatform id="P%d"><logicalComputingNode id="N%[1]d"><endianess type="LITTLE"/>
			<logicalProcessors type="generic" number="1"><stepDuration nanoSeconds="5"/></logicalProcessors><os name="linux"/>
			<availableMemory gigaBytes="1"/><moduleSwitchTime microSeconds="20"/></logicalComputingNode></logicalComputingPlatform>`+"\n", p)
		fmt.Fprintf(&domains, `<protectionDomain name="D%d"><executeOn computingNode="N%[1]d" computingPlatform="P%[1]d"/>`+"\n", p)
		for i := p; i < stations; i += platforms {
			for _, m := range []string{"client", "server"} {
				fmt.Fprintf(&domains, `<deployedModuleInstance componentName="s%d" moduleInstanceName="%s" modulePriority="50"/>`+"\n", i, m)
			}
		}
		domains.WriteString("</protectionDomain>\n")
		fmt.Fprintf(&configurations, `<platformConfiguration computingPlatform="P%d" notificationMaxNumber="8"/>`+"\n", p)
		fmt.Fprintf(&binding, `<platform name="P%d" platformId="%[1]d" receivingMulticastAddress="239.255.78.1" receivingPort="%d"/>`+"\n", p, 61000+p)
	}
	const ecoa = "http://www.ecoa.technology/"
	g, folder := gomega.NewWithT(t), t.TempDir()
	g.Expect(os.CopyFS(folder, os.DirFS("testdata/ring"))).To(gomega.Succeed())
	g.Expect(os.Mkdir(filepath.Join(folder, "5-Integration"), 0o777)).To(gomega.Succeed())
	for name, text := range map[string]string{
		"impl.composite": `<composite xmlns="http://docs.oasis-open.org/ns/opencsa/sca/200912" xmlns:ecoa="` + ecoa + `sca" name="ring" targetNamespace="` + ecoa + `sca">` +
			components.String() + wires.String() + `</composite>`,
		"logical_system.xml": `<s:logicalSystem xmlns:s="` + ecoa + `logicalsystem-1.0" id="ring">` + system.String() + `</s:logicalSystem>`,
		"deployment.xml": `<deployment xmlns="` + ecoa + `deployment-1.0" finalAssembly="ring" logicalSystem="ring">` +
			domains.String() + configurations.String() + `</deployment>`,
		"IDs.xml":        `<ID_map xmlns="` + ecoa + `uid-1.0"><ID key="ring" value="1"/>` + ids.String() + `</ID_map>`,
		"udpbinding.xml": `<UDPBinding xmlns="` + ecoa + `udpbinding-1.0">` + binding.String() + `</UDPBinding>`,
	} {
		g.Expect(os.WriteFile(filepath.Join(folder, "5-Integration", "ring."+name), []byte(text), 0o666)).To(gomega.Succeed())
	}
	return folder
}

// loadRing loads a project as the command does, and moves its platforms to free loopback ports.
func loadRing(t testing.TB, folder string) *model.Project {
	t.Helper()
	project, _, err := check.Project(folder, model.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range project.Platforms {
		conn := loopback(t)
		defer conn.Close()
		p.Binding.Address = conn.LocalAddr().(*net.UDPAddr).AddrPort()
	}
	return project
}

func loopback(t testing.TB) *net.UDPConn {
	t.Helper()
	conn, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	return conn
}

// server scales ranges by the track's number, and counts the plots that come in order.
type server struct{ plots uint64 }

func (s *server) Handle(c reference.Container, entry reference.Entry) {
	switch e := entry.(type) {
	case reference.Event:
		if e.Inputs[0].Uint() == s.plots {
			s.plots++
		}
	case reference.Request:
		if e.Operation == "scale" {
			c.Respond("scale", e.ID, model.Float(e.Inputs[0].Float()*e.Inputs[1].Float()))
		} else {
			c.Respond("count", e.ID, model.Uint(s.plots))
		}
	}
}

// scale makes one request, and checks its answer.
func scale(t testing.TB, c reference.Container, track int) {
	outputs, status := c.RequestSync("scale", model.Int(int64(track)), model.Float(1.5))
	if status != reference.OK || outputs[0].Float() != 1.5*float64(track) {
		t.Errorf("track %d: %v, %v", track, status, outputs[0].Float())
	}
}

// serveRing serves every platform. Each client does its work in an entry point, once the next
// station is available. When all have done it, serveRing stops them and gives their standard error.
func serveRing(t testing.TB, project *model.Project, work func(c reference.Container, station string)) string {
	t.Helper()
	done := make(chan struct{}, len(project.Components))
	modules := map[string]reference.Factory{
		"ServerCode": func(*model.Module) reference.Module { return &server{} },
		"ClientCode": func(m *model.Module) reference.Module {
			supervisor := reference.StandIn(m)
			return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
				supervisor.Handle(c, entry)
				if e, ok := entry.(reference.AvailabilityChanged); ok && e.Available {
					work(c, m.Component.Name)
					done <- struct{}{}
				}
			})
		},
	}
	stderr := gbytes.NewBuffer()
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	for _, p := range project.Platforms {
		running.Go(func() {
			if err := Run(ctx, Options{Config: reference.Config{Project: project, Platform: p.Name, Modules: modules}}, stderr); err != nil {
				t.Error(err)
				stop()
			}
		})
	}
	for i := range project.Components {
		select {
		case <-done:
		case <-ctx.Done():
			t.Fatalf("only %d of %d clients did their work:\n%s", i, len(project.Components), stderr.Contents())
		}
	}
	return string(stderr.Contents())
}

func TestSixteenPlatformsTalkToEachOther(t *testing.T) {
	g := gomega.NewWithT(t)
	stderr := serveRing(t, loadRing(t, writeRing(t, 32, 16)), func(c reference.Container, station string) {
		for track := range 5 {
			scale(t, c, track)
			c.Send("plot", model.Int(int64(track)), model.Float(1.5))
		}
		if outputs, status := c.RequestSync("count"); status != reference.OK || outputs[0].Uint() != 5 {
			t.Errorf("%s: %v, %d of 5 plots", station, status, outputs[0].Uint())
		}
	})
	g.Expect(strings.Count(stderr, "is listening at 127.0.0.1:")).To(gomega.Equal(16))
}
