package trace_test

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

const (
	wrongDeployment = "P6-6.1.2.1-02"
	omittedData     = "P6-6.1.2.1-13"
	noEmptyMessage  = "P6-6.1.2.1-15"
	noRefusal       = "P6-6.1.2.1-19" // the client has no data, and does not say so
	wrongEnum       = "P6-6.1.2.2-03"
)

func peer(t *testing.T, name string) (string, trace.Options) {
	project := must(model.Load(sharedtest.Path(t, "peer", "project"), model.Options{}))
	return sharedtest.Path(t, "peer", name+".pcap"), trace.Options{Project: project}
}

func TestARealPlatformFailsItsDeparturesAlone(t *testing.T) {
	for _, c := range []struct {
		capture, platform string
		answer            time.Duration
		want              []string
	}{
		{"handshake", "", 0, []string{wrongDeployment, omittedData, noEmptyMessage, noRefusal}},
		{"handshake", "P1", 0, []string{wrongDeployment, omittedData, noEmptyMessage}},
		{"handshake", "P2", 0, []string{wrongDeployment, noRefusal}},
		// These two end 1.1 s after the pulls.
		{"operations", "", 0, []string{wrongDeployment, wrongEnum}},
		{"fragments", "", 0, []string{wrongDeployment}},
		{"operations", "P1", time.Second, []string{wrongDeployment, omittedData, noEmptyMessage, wrongEnum}},
		{"fragments", "P1", time.Second, []string{wrongDeployment, omittedData, noEmptyMessage}},
	} {
		path, o := peer(t, c.capture)
		o.Platform, o.Answer = c.platform, c.answer
		doc := judge(must(os.ReadFile(path)), o)
		if got := with(doc, results.Fail); !slices.Equal(got, c.want) || len(with(doc, results.Inconclusive)) > 0 {
			t.Errorf("%+v fails %v, and leaves %v inconclusive", c, got, with(doc, results.Inconclusive))
		}
		if doc := judge(must(os.ReadFile(path)), trace.Options{}); doc.ExitCode() != results.ExitOK {
			t.Errorf("without its project, %s fails %v", c.capture, with(doc, results.Fail))
		}
	}
}

func TestAFailureMarksItsPacketAndField(t *testing.T) {
	path, o := peer(t, "operations")
	o.Platform = "P2"
	r := row(load(path).judge(o), wrongEnum)
	step := r.Exchange[0]
	if !strings.HasPrefix(r.Reason, "P2, packet 20: ") || step.Packet != 20 || !step.Offends || step.From != "P2" || step.To != "P1" ||
		*step.Field != (results.Field{Name: "m", Offset: 24, Length: 2}) || step.Bytes[48:52] != "0001" {
		t.Errorf("got %+v with the field %+v", r, step.Field)
	}
}

func TestDamageToARealCaptureFailsNothingNew(t *testing.T) {
	for _, name := range []string{"handshake", "operations", "fragments"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path, o := peer(t, name)
			o.Answer = time.Second
			damageFailsNothingNew(t, load(path), o, 1)
			damageFailsNothingNew(t, load(path), trace.Options{}, 1)
		})
	}
}
