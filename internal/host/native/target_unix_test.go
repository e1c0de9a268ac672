//go:build unix

package native

import (
	"io"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/onsi/gomega"

	"ecoaconf/internal/dev/ratio"
	"ecoaconf/reference/model"
)

// The servers that testdata's client can ask.
const (
	inItsOwnDomain = iota
	inAnotherDomain
)

// medianRequest gives the median time of some synchronous requests. A wrong answer ends the client.
func (r *running) medianRequest(server, times uint64) time.Duration {
	r.Expect(r.platform.External("trio", "measure", model.Uint(server), model.Uint(times))).To(gomega.Succeed())
	select {
	case nanoseconds := <-r.results:
		return time.Duration(nanoseconds)
	case <-r.faults:
		r.t.Fatalf("a request failed:\n%s", r.log.Contents())
		return 0
	}
}

// The baseline is two C processes that block in read. The modules are built and run as serve does by default.
func BenchmarkTargetNativeRequestResponse(b *testing.B) {
	const rounds, trips = 21, 2000
	p, pingPong := newTrio(b, "Client", "Server"), filepath.Join(b.TempDir(), "pingpong")
	if output, err := exec.Command("gcc", "-O2", "-o", pingPong, "testdata/pingpong.c").CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, output)
	}
	bare := func() time.Duration {
		output, err := exec.Command(pingPong, strconv.Itoa(trips)).Output()
		p.Expect(err).NotTo(gomega.HaveOccurred())
		nanoseconds, err := strconv.Atoi(string(output))
		p.Expect(nanoseconds, err).To(gomega.BeNumerically(">", 0))
		return time.Duration(nanoseconds)
	}
	r := p.start(p.build(Options{}), 5*time.Second, io.Discard)
	next(r, r.boss)
	r.platform.Settle()
	for server, where := range []string{inItsOwnDomain: "one protection domain", inAnotherDomain: "two protection domains"} {
		figure := ratio.Of(rounds, func() time.Duration { return r.medianRequest(uint64(server), trips) }, bare)
		ratio.AtMost(b, "request-response between native modules in "+where+", against a ping-pong over a Unix socket", figure, 3)
	}
}
