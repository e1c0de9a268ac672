package builtin

import (
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// recorder is a container that keeps the values that a module gives it, by operation or service.
type recorder struct {
	reference.Container
	got map[string][]model.Value
}

func (r recorder) Send(operation string, inputs ...model.Value) { r.got[operation] = inputs }

func (r recorder) RequestSync(operation string, inputs ...model.Value) ([]model.Value, reference.Status) {
	r.got[operation] = inputs
	return nil, reference.NoResponse
}

func (r recorder) Respond(operation string, _ uint32, outputs ...model.Value) reference.Status {
	r.got[operation] = outputs
	return reference.OK
}

func (r recorder) GetWriteAccess(_ string, h *reference.DataHandle) reference.Status {
	h.Data = new(model.Value)
	return reference.DataNotInitialized
}

func (r recorder) PublishWriteAccess(operation string, h *reference.DataHandle) reference.Status {
	r.got[operation] = []model.Value{*h.Data}
	return reference.OK
}

func (r recorder) SetServiceAvailability(service string, available bool) reference.Status {
	r.got[service] = []model.Value{model.Bool(available)}
	return reference.OK
}

func (recorder) Command(string, reference.Lifecycle) reference.Status { return reference.OK }

func (recorder) LifecycleState(string) reference.State { return reference.Running }

func play(g *gomega.WithT, implementation string, entries ...reference.Entry) (*model.Module, map[string][]model.Value) {
	project, err := Project()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	r := recorder{got: map[string][]model.Value{}}
	for _, c := range project.Components {
		for _, m := range c.Modules {
			if code := m.Instance.Implementation; code != nil && code.Name == implementation {
				module := Modules()[implementation](m)
				for _, entry := range entries {
					module.Handle(r, entry)
				}
				return m, r.got
			}
		}
	}
	return nil, nil
}

func TestOnlySpareStaysUnavailable(t *testing.T) {
	g := gomega.NewWithT(t)
	_, got := play(g, "SensorSupervisor", reference.Start)
	g.Expect(got).To(gomega.Equal(map[string][]model.Value{"track": {model.Bool(true)}, "health": {model.Bool(true)}, "spare": {model.Bool(false)}}))
}

func TestWorkerGivesValuesOfTheDeclaredTypes(t *testing.T) {
	g := gomega.NewWithT(t)
	m, got := play(g, "SensorWorker", reference.Start, reference.Event{Operation: "steer"},
		reference.Request{Operation: "mirror", Inputs: []model.Value{model.Text("abc")}}, reference.Request{Operation: "plan"})
	g.Expect(got).To(gomega.And(gomega.HaveLen(6), gomega.HaveKey("forecast"), gomega.HaveKey("position"), gomega.HaveKey("level"), gomega.HaveKey("sighted"), gomega.HaveKey("plan")))
	g.Expect(got["mirror"]).To(gomega.Equal([]model.Value{model.Text("abc")}))
	for _, op := range m.Instance.Type.Operations {
		fields := op.Inputs
		if op.Role == model.RequestReceived {
			fields = op.Outputs
		}
		for i, value := range got[op.Name] {
			g.Expect(fields[i].Type.Check(value)).To(gomega.Succeed(), op.Name)
		}
	}
}
