package model

import "math"

func (l *loader) loadIDs() {
	for _, doc := range l.documents[idsFile] {
		keys, size := &l.idKeys, doc.root.count("ID")
		keys.entries = make(map[string]entry[bool], size)
		l.project.IDs, l.project.idsPos = make(map[string]EUID, size), doc.root.pos()
		owners := make(map[EUID]node, size)
		for n := range doc.root.named("ID") {
			key, value := n.required("key").text, n.required("value")
			number, ok := value.under("euid-range").integer(0, math.MinInt32, math.MaxUint32)
			if !keys.addOrDoubt(n, "key", key, true) {
				continue
			}
			if !ok {
				continue
			}
			id := EUID(number)
			if id == math.MaxUint32 {
				value.breachf("euid-reserved", "the EUID %s is 0xFFFFFFFF, which stands for all services or all versioned data", value.text)
			}
			if first, taken := owners[id]; taken {
				value.errorf("euid-duplicate", "the EUID %s is already that of %q at %s", value.text, first.attr("key").text, first.pos())
			}
			l.project.IDs[key], owners[id] = id, n
		}
		l.project.assignEUIDs()
	}
}

func (op *WireOperation) swappedKey() string {
	w := op.Wire
	return w.Service.Key() + ":" + w.Requirer.Name + "/" + w.Reference.Name + ":" + op.Operation.Name
}

func (p *Project) assignEUIDs() {
	for _, c := range p.Components {
		for _, s := range c.Services {
			s.EUID, s.HasEUID = p.IDs[s.Key()]
		}
	}
	taken := make(map[EUID]bool, len(p.IDs))
	var rest []*WireOperation
	for _, w := range p.Wires {
		for _, op := range w.Operations {
			if op.EUID, op.HasEUID = p.IDs[op.Key]; op.HasEUID {
				taken[op.EUID] = true
			} else {
				rest = append(rest, op)
			}
		}
	}
	// The key's "source" can also be read as the operation's sender, which may be the provider.
	for _, op := range rest {
		id, ok := p.IDs[op.swappedKey()]
		if ok && !taken[id] {
			op.EUID, op.HasEUID = id, true
		}
	}
}
