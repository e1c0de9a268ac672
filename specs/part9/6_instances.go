package part9

import (
	"github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// These are judged by the C++ probes, each of whose Modules keeps its state in itself, and makes every call
// through the pointer that its constructor was given.
var _ = bench.Clause("P9-6",
	bench.Requirement("P9-6-04", "gives each instance a Module and a Container of its own", func(t *Probes) {
		twins := []string{"euids_one", "euids_two"}
		for i, twin := range twins {
			inCPP(t, twin).Module("first").Do(SetContext(uint32(i + 1)))
		}
		t.LeansOnEventsOut()
		for i, twin := range twins {
			probe, mark, n := t.Component(twin).Module("first"), t.Mark(), uint32(i+1)
			contexts := probe.Do(GetContexts(), Send("port_a_down", n))[0]
			t.Expect(contexts.Value()).In(contexts).To(gomega.Equal(n), "the user context %d, which this instance wrote", n)
			t.Expect(t.Far(twin+"/port_a").Holding("down", n)).To(ComeAfter(mark))
		}
	}),

	bench.Requirement("P9-6-05", "keeps a Module's Container usable in every lifecycle entry point, through two lives", func(t *Probes) {
		c := inCPP(t, "euids_one")
		probe := c.Module("first")
		for range 2 {
			for _, next := range []struct {
				state      State
				transition Transition
			}{{Ready, Stop}, {Idle, Shutdown}, {Ready, Initialize}, {Running, Start}} {
				probe.Forget()
				c.Bring(next.state, "first")
				t.Expect(probe).To(HaveEntries(EntryPoint, next.transition.String(), 1))
			}
		}
	}),
)

func inCPP(t *Probes, component string) *Component {
	t.Needs(component)
	language := probes.Find(t.Project, component).Modules[0].Instance.Implementation.Language
	t.NeedsThat(language == "C++", bench.NotApplicable("the probes are not in C++"))
	return t.Component(component)
}
