package faults

import "ecoaconf/reference/model"

var _ = seed(probed,
	fault("P3-7.2-04", "holds one call too many on each link", misreadsLinks(func(l *model.Link) {
		for _, end := range l.Targets {
			end.FifoSize++
		}
	})),
)
