package capture

import (
	"fmt"
	"math"
	"math/bits"
	"time"
)

const (
	maxInterfaces = 1 << 16

	optionResolution    = 9
	optionTimeOffset    = 14
	optionInterfaceDrop = 5
	optionSystemDrop    = 7
)

// captureInterface is an interface that a pcapng section describes.
type captureInterface struct {
	link           uint16
	snapLength     uint32
	ticksPerSecond uint64
	offset         int64 // seconds
	// Packet blocks and statistics blocks can report the same drops.
	droppedBetween, droppedInAll uint64
}

func (c *captureInterface) time(ticks uint64) time.Time {
	high, low := bits.Mul64(ticks%c.ticksPerSecond, uint64(time.Second))
	nanoseconds, _ := bits.Div64(high, low, c.ticksPerSecond)
	return time.Unix(int64(ticks/c.ticksPerSecond)+c.offset, int64(nanoseconds)).UTC()
}

func (f *pcapng) addInterface(body []byte) error {
	if len(f.interfaces) == maxInterfaces {
		return fmt.Errorf("a section has more than %d interfaces", maxInterfaces)
	}
	added := captureInterface{link: f.order.Uint16(body), snapLength: f.order.Uint32(body[4:]), ticksPerSecond: 1e6}
	err := f.options(body[8:], func(code uint16, value []byte) {
		switch {
		case code == optionResolution && len(value) == 1:
			added.ticksPerSecond = ticksPerSecond(value[0])
		case code == optionTimeOffset && len(value) == 8:
			added.offset = int64(f.order.Uint64(value))
		}
	})
	if added.ticksPerSecond == 0 {
		return damaged("the time resolution of interface %d does not fit 64 bits", len(f.interfaces))
	}
	f.interfaces = append(f.interfaces, added)
	return err
}

// ticksPerSecond decodes if_tsresol, and gives 0 on overflow.
func ticksPerSecond(resolution byte) uint64 {
	const powerOfTwo = 0x80
	switch {
	case resolution >= powerOfTwo:
		return 1 << (resolution - powerOfTwo)
	case resolution > 19:
		return 0
	}
	return uint64(math.Pow10(int(resolution)))
}

func (f *pcapng) lookUp(id uint32) (*captureInterface, error) {
	if id >= uint32(len(f.interfaces)) {
		return nil, damaged("a block names interface %d, but its section describes %d", id, len(f.interfaces))
	}
	return &f.interfaces[id], nil
}

func (f *pcapng) statistics(body []byte) error {
	source, err := f.lookUp(f.order.Uint32(body))
	if err != nil {
		return err
	}
	var dropped uint64
	err = f.options(body[12:], func(code uint16, value []byte) {
		if (code == optionInterfaceDrop || code == optionSystemDrop) && len(value) == 8 {
			dropped += dropCount(f.order.Uint64(value))
		}
	})
	// The counts run from the start of the capture.
	f.reportDrops(source, source.droppedBetween, max(dropped, source.droppedInAll))
	return err
}

// dropCount reads all ones as "not known", and keeps sums from overflowing.
func dropCount(count uint64) uint64 {
	if count == math.MaxUint64 {
		return 0
	}
	return min(count, maxDropped)
}

func (f *pcapng) reportDrops(source *captureInterface, between, inAll uint64) {
	more := max(between, inAll) - max(source.droppedBetween, source.droppedInAll)
	source.droppedBetween, source.droppedInAll = between, inAll
	f.stats.Dropped = int(min(uint64(f.stats.Dropped)+more, maxDropped))
}
