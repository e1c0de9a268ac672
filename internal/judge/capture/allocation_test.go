package capture_test

import (
	"bytes"
	"testing"

	"ecoaconf/internal/judge/capture"
)

// traffic is a pcapng file in which every 50th datagram comes in IP fragments.
func traffic(datagrams int) []byte {
	file, long := pcapng(), udp(pattern(2000, 0))
	for i := range datagrams {
		id, ticks := uint16(i), uint64(i)*100
		if i%50 == 0 {
			file = append(file, little.packet(0, ticks, fragment(id, long, 0, 1480))...)
			file = append(file, little.packet(0, ticks, fragment(id, long, 1480, 2008))...)
		} else {
			file = append(file, little.packet(0, ticks, ipv4(id, 0, nil, udp(pattern(48, byte(i)))))...)
		}
	}
	return file
}

func TestNextDoesNotAllocate(t *testing.T) {
	r, err := capture.NewReader(bytes.NewReader(traffic(11000)))
	if err != nil {
		t.Fatal(err)
	}
	allocations := testing.AllocsPerRun(10, func() {
		for range 1000 {
			if _, err := r.Next(); err != nil {
				t.Fatal(err)
			}
		}
	})
	equal(t, "allocations in 1000 datagrams", allocations, 0)
}
