package reference_test

import (
	"fmt"
	"log"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// keeper supervises the lamp, and has it flash when the button is pressed.
func keeper(c reference.Container, entry reference.Entry) {
	switch e := entry.(type) {
	case reference.Lifecycle:
		if e == reference.Start {
			c.Command("lamp", reference.Initialize)
		}
	case reference.LifecycleNotification:
		fmt.Println(e.Instance, "is", e.New)
		if e.Previous == reference.Idle && e.New == reference.Ready {
			c.Command(e.Instance, reference.Start)
		}
	case reference.Event:
		outputs, status := c.RequestSync("flash", e.Inputs[0])
		fmt.Println(status, outputs[0].Uint(), "flashes so far")
	}
}

// lamp keeps its count in its user context, which is the Module value.
type lamp struct{ total uint64 }

func (l *lamp) Handle(c reference.Container, entry reference.Entry) {
	if request, ok := entry.(reference.Request); ok {
		l.total += request.Inputs[0].Uint()
		c.Respond("flash", request.ID, model.Uint(l.total))
	}
}

func Example() {
	project, err := model.Load("testdata/beacon", model.Options{})
	if err != nil {
		log.Fatal(err)
	}
	platform, err := reference.New(reference.Config{
		Project:  project,
		Platform: "Tower",
		Modules: map[string]reference.Factory{
			"KeeperCode": func(*model.Module) reference.Module { return reference.ModuleFunc(keeper) },
			"LampCode":   func(*model.Module) reference.Module { return &lamp{} },
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	platform.Start()
	defer platform.Stop()
	platform.Settle()

	for _, times := range []uint64{2, 3} {
		if err := platform.External("beacon", "press", model.Uint(times)); err != nil {
			fmt.Println(err)
		}
	}
	platform.Settle()
	// Output:
	// lamp is READY
	// lamp is RUNNING
	// OK 2 flashes so far
	// OK 5 flashes so far
}
