package part3

import (
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/rig"
)

var _ = Clause("P3-7.2",
	Probed("P3-7.2-04", "drops an event that finds its link full", func(t *Rig) {
		queues := t.Component("queues")
		receiver := queues.Module("receiver").Hold()
		queues.Module("sender").Do(SendEach("two", 1, 2, 3)...)
		receiver.Release()
		receiver.ExpectEvents("two", 1, 2)
	}),
)
