package specs_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// goPlatform is a Target for a platform in this process. The reference stands in for yours: it has
// to run the project's probes, and to exchange Annex A datagrams.
type goPlatform struct {
	project  *model.Project
	platform *reference.Platform
	endpoint *udp.Endpoint
	sent     chan target.Datagram
}

func (g *goPlatform) Describe() target.Description {
	return target.Description{Name: "a Go platform", Project: g.project, Platform: probes.Target}
}

func (g *goPlatform) Open(context.Context) (err error) {
	g.endpoint, err = udp.NewEndpoint(g.project, probes.Target, func(to *model.Platform, datagram []byte) error {
		g.sent <- target.Datagram{To: to.Name, Data: bytes.Clone(datagram), At: time.Now()}
		return nil
	})
	if err != nil {
		return err
	}
	g.platform, err = reference.New(reference.Config{
		Project: g.project, Platform: probes.Target, Modules: probes.Modules(g.project), Transport: g.endpoint,
	})
	if err == nil {
		g.platform.Start()
	}
	return err
}

func (g *goPlatform) Send(datagram []byte) error {
	if from, message, _ := g.endpoint.Accept(datagram); message != nil {
		g.platform.Receive(from, message)
	}
	return nil
}

func (g *goPlatform) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	select {
	case d := <-g.sent:
		return d, true
	case <-ctx.Done():
		if len(g.sent) > 0 {
			return <-g.sent, true
		}
		return target.Datagram{}, false
	}
}

func (g *goPlatform) Now() time.Time { return time.Now() }

func (g *goPlatform) Restart(context.Context) error { return errors.ErrUnsupported }

func (g *goPlatform) Close() error {
	g.platform.Stop()
	return nil
}

// In a test, specs.Test(t, platform, options) does the same and fails the test.
func ExampleRun() {
	project, err := probes.Load(probes.Options{})
	if err != nil {
		log.Fatal(err)
	}
	platform := &goPlatform{project: project, sent: make(chan target.Datagram, 1<<16)}
	results, err := specs.Run(context.Background(), platform, specs.Options{Only: []string{"P3-7.2-04", "P6-6.3-04"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, r := range results.Requirements {
		if r.Verdict != "skipped" {
			fmt.Println(r.ID, r.Verdict)
		}
	}
	// Output:
	// P3-7.2-04 pass
	// P6-6.3-04 pass
}
