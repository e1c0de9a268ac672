package serve

import "time"

// yielder lets a module that a message has woken run before the reader goes back to its socket.
// Otherwise the module tends to move to a sleeping core, which takes as long as the datagram did.
//
// When modules keep every core busy, a yield lasts a whole time slice. So the reader then goes
// on for as long again without one, and a burst does not wait a slice for each datagram.
type yielder struct {
	yield func()
	next  time.Time
}

func (y *yielder) afterMessage() {
	start := time.Now()
	if start.Before(y.next) {
		return
	}
	y.yield()
	y.next = start.Add(2 * time.Since(start))
}
