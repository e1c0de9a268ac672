package reference

import (
	"math"
	"time"

	"ecoaconf/reference/model"
)

// qosOf gives the QoS of one operation of a port. The implementation's outranks the type's.
func qosOf(c *model.Component, port *model.Port, op *model.ServiceOperation) model.QoS {
	if replaced, ok := c.Implementation.QoS[port]; ok {
		return replaced[op.Name]
	}
	return port.QoS[op.Name]
}

// handlingTime gives the tightest maxHandlingTime of the ports among some link ends, or 0.
func (c *component) handlingTime(ends []*model.LinkEnd) (tightest time.Duration) {
	for _, end := range ends {
		for _, port := range []*model.Port{end.Service, end.Reference} {
			if port == nil {
				continue
			}
			if limit := qosOf(c.declared, port, end.ServiceOperation).MaxHandlingTime; limit > 0 && (tightest == 0 || limit < tightest) {
				tightest = limit
			}
		}
	}
	return tightest
}

// watchHandling starts the time from an operation's arrival to the end of its entry point.
func (in *inlet) watchHandling() *timer {
	m := in.operation.module
	return m.platform.after(justOver(in.handlingTime), func() {
		m.fault(FaultDeadlineViolation, "%s is not handled within %v", in.operation.Name, in.handlingTime)
	})
}

// justOver gives the first instant at which a limit is broken.
func justOver(limit time.Duration) time.Duration { return min(limit, math.MaxInt64-1) + 1 }

// window holds the times of the last occurrences, as many as a rate speaks of.
type window struct {
	count int // 0 when no rate is declared
	frame time.Duration
	times []time.Time
}

// newWindow stretches the frame of a fractional rate until it holds a whole number.
func newWindow(rate model.Rate) window {
	if rate.Occurrences <= 0 || rate.TimeFrame <= 0 {
		return window{}
	}
	count := math.Ceil(min(rate.Occurrences, math.MaxInt32))
	return window{count: int(count), frame: time.Duration(min(float64(rate.TimeFrame)*(count/rate.Occurrences), math.MaxInt64/2))}
}

func (w *window) full() bool { return w.count > 0 && len(w.times) == w.count }

func (w *window) add(now time.Time) {
	for len(w.times) > 0 && (w.full() || now.Sub(w.times[0]) > w.frame) {
		w.times = w.times[1:]
	}
	if w.count > 0 {
		w.times = append(w.times, now)
	}
}

// rates watches how often a provided operation occurs while its service is available.
// It reports each of the two faults at most once in a time frame.
type rates struct {
	service         *service
	index           int
	highest, lowest window
	quietUntil      time.Time
	shortfall       *timer
}

func (s *service) watchRates(c *model.Component) {
	for i, op := range s.declared.Definition.Operations {
		qos := qosOf(c, s.declared, op)
		if highest, lowest := newWindow(qos.HighestRate), newWindow(qos.LowestRate); highest.count+lowest.count > 0 {
			s.operations[i].rates = &rates{service: s, index: i, highest: highest, lowest: lowest}
		}
	}
}

// occurs counts one use of a provided operation. from is the wire that brought it, if any did.
func (s *service) occurs(index int, from *wire) {
	if r := s.operations[index].rates; r != nil && s.available {
		r.count(from)
	}
}

func (r *rates) count(from *wire) {
	now := r.service.platform.now()
	if r.highest.full() && now.Sub(r.highest.times[0]) < r.highest.frame && !now.Before(r.quietUntil) {
		r.quietUntil = now.Add(r.highest.frame)
		r.report(from, FaultOperationOverrated, "more", r.highest)
	}
	r.highest.add(now)
	r.lowest.add(now)
}

// restart follows a change of availability. It may be called on nil.
func (r *rates) restart() {
	if r == nil {
		return
	}
	r.shortfall.cancel()
	r.lowest.times = nil
	if r.service.available && r.lowest.count > 0 {
		r.shortfall = r.service.platform.after(justOver(r.lowest.frame), r.checkLowest)
	}
}

func (r *rates) checkLowest() {
	p, wait := r.service.platform, r.lowest.frame
	if r.lowest.full() && p.now().Sub(r.lowest.times[0]) <= wait {
		wait -= p.now().Sub(r.lowest.times[0])
	} else {
		r.report(nil, FaultOperationUnderrated, "fewer", r.lowest)
	}
	r.shortfall = p.after(justOver(wait), r.checkLowest)
}

// report names the operation on one wire, or on each, since only those have asset IDs.
func (r *rates) report(only *wire, kind ErrorType, comparison string, limit window) {
	for _, w := range r.service.wires {
		if only == nil || w == only {
			r.service.platform.fault(&w.routes[r.index], kind, "%s than %d in %v", comparison, limit.count, limit.frame)
		}
	}
}
