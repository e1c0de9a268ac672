package capture

import (
	"bytes"
	"slices"
	"time"
)

const (
	fragmentUnit = 8
	maxUnits     = (maxIPPayload + fragmentUnit - 1) / fragmentUnit

	// maxAssemblies bounds the memory for fragments to about 20 MiB.
	maxAssemblies = 256
	// keptFinished is how many finished datagrams wait for stray copies of their fragments.
	keptFinished = 8
	// A datagram is given up after this time or this many packets without a
	// fragment, before a busy sender can use its identification again.
	fragmentTimeout  = 30 * time.Second
	fragmentDistance = 1 << 15
	// suspectPause is far longer than a sender leaves between fragments.
	suspectPause = 100 * time.Millisecond
)

// reassembler joins IP fragments. When in doubt it gives a datagram up: a gap
// that is counted is better than bytes that nobody sent.
type reassembler struct {
	assemblies []*assembly // the most recently used comes last
	abandoned  int
}

// assembly is one datagram, tracked in the 8-byte units of fragment offsets.
type assembly struct {
	key        ipKey
	lastTime   time.Time
	lastPacket int
	paused     bool // the fragments may be of two datagrams with one identification
	finished   bool // it was delivered, and fragments since are copies
	size       int  // 0 until the last fragment arrives
	reach      int  // the furthest end of a fragment
	count      int  // of units that have arrived
	arrived    [maxUnits]bool
	recorded   [maxUnits]uint8 // bytes of each unit that the snap length left
	data       [maxUnits * fragmentUnit]byte
}

// add takes a fragment. If that completes a datagram, it turns ip into it.
func (r *reassembler) add(ip *ipPacket, at time.Time, packet int) bool {
	a := r.find(ip.ipKey)
	if a.reach > 0 && (a.expired(at, packet) || !a.agrees(ip)) {
		r.restart(a)
	}
	a.insert(ip, at, packet)
	if !a.complete() {
		return false
	}
	data := a.recordedStart()
	if a.paused && len(data) == a.size && !checksumHolds(a.key, data) {
		r.restart(a)
		a.insert(ip, at, packet)
		return false
	}
	*ip = ipPacket{ipKey: a.key, size: a.size, data: data}
	clear(a.arrived[:units(a.reach)])
	a.finished, a.paused, a.count = true, false, 0
	return true
}

// find returns the assembly for key, which may take the room of an old one.
func (r *reassembler) find(key ipKey) *assembly {
	finished, oldestFinished := 0, 0
	for i, a := range slices.Backward(r.assemblies) {
		if a.key == key {
			return r.use(i)
		}
		if a.finished {
			finished, oldestFinished = finished+1, i
		}
	}
	if finished < keptFinished && len(r.assemblies) < maxAssemblies {
		a := &assembly{key: key}
		r.assemblies = append(r.assemblies, a)
		return a
	}
	a := r.use(oldestFinished) // or, if none is finished, the oldest of all
	r.restart(a)
	a.key = key
	return a
}

func (r *reassembler) use(i int) *assembly {
	a := r.assemblies[i]
	r.assemblies = append(slices.Delete(r.assemblies, i, i+1), a)
	return a
}

func (r *reassembler) restart(a *assembly) {
	if !a.finished {
		r.abandoned++
	}
	clear(a.arrived[:units(a.reach)])
	clear(a.recorded[:units(a.reach)])
	a.finished, a.paused, a.size, a.reach, a.count = false, false, 0, 0, 0
}

// incomplete counts the datagrams given up and those that still wait.
func (r *reassembler) incomplete() int {
	count := r.abandoned
	for _, a := range r.assemblies {
		if !a.finished {
			count++
		}
	}
	return count
}

func units(size int) int { return (size + fragmentUnit - 1) / fragmentUnit }

func (a *assembly) complete() bool { return a.size > 0 && a.count == units(a.size) }

func (a *assembly) expired(at time.Time, packet int) bool {
	timeout := fragmentTimeout
	if a.finished {
		timeout = suspectPause
	}
	return at.Sub(a.lastTime).Abs() > timeout || packet-a.lastPacket > fragmentDistance
}

// agrees reports whether a fragment fits the length and the bytes known so far.
func (a *assembly) agrees(ip *ipPacket) bool {
	end := ip.offset + ip.size
	if a.size > 0 && end > a.size || !ip.more && end < a.reach {
		return false
	}
	for i := 0; i < len(ip.data) && ip.offset+i < a.reach; i += fragmentUnit {
		at := ip.offset + i
		n := min(int(a.recorded[at/fragmentUnit]), len(ip.data)-i)
		if n > 0 && !bytes.Equal(a.data[at:at+n], ip.data[i:i+n]) {
			return false
		}
	}
	return true
}

func (a *assembly) insert(ip *ipPacket, at time.Time, packet int) {
	a.paused = a.paused || a.reach > 0 && at.Sub(a.lastTime).Abs() > suspectPause
	a.lastTime, a.lastPacket = at, packet
	end := ip.offset + ip.size
	a.reach = max(a.reach, end)
	if !ip.more {
		a.size = end
	}
	copy(a.data[ip.offset:], ip.data)
	left := len(ip.data)
	for unit := ip.offset / fragmentUnit; unit < units(end); unit++ {
		if !a.arrived[unit] {
			a.arrived[unit] = true
			a.count++
		}
		n := min(left, fragmentUnit)
		a.recorded[unit] = max(a.recorded[unit], uint8(n))
		left -= n
	}
}

// recordedStart returns the datagram up to the first byte that the snap length cut.
func (a *assembly) recordedStart() []byte {
	size := 0
	for _, n := range a.recorded[:units(a.size)] {
		if size += int(n); n < fragmentUnit {
			break
		}
	}
	return a.data[:size]
}
