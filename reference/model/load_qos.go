package model

import (
	"cmp"
	"path"
)

// qos reads the QoS file that an attribute names: beside the referring file, or else anywhere in the project.
func (l *loader) qos(ref attribute, def *serviceDefinition) map[string]QoS {
	if ref.text == "" || def == nil {
		return nil
	}
	doc := l.findQoS(ref)
	if doc == nil {
		ref.warnf("qos-undefined", "the project has no QoS file %q", ref.text)
	}
	if doc == nil || !doc.accepted {
		return nil
	}
	if def.qos[doc] == nil {
		if def.qos == nil {
			def.qos = map[*document]map[string]QoS{}
		}
		def.qos[doc] = readQoS(doc, def)
	}
	return def.qos[doc]
}

func readQoS(doc *document, def *serviceDefinition) map[string]QoS {
	declared := map[string]QoS{}
	for n := range doc.root.child("operations").children() {
		name := n.required("name")
		op, ok := def.operations.get(name.text)
		if !ok {
			def.operations.expect(name, "qos-operation", "operation", "the service definition "+def.Name)
			continue
		}
		if _, twice := declared[op.Name]; twice {
			name.breachf("qos-repeated", "the QoS of %s is already given", op.Name)
			continue
		}
		checkQoS(n, op, def.Name)
		declared[name.text] = QoS{
			HighestRate: rate(n.child("highestRate")),
			LowestRate:  rate(n.child("lowestRate")),
			MaxHandlingTime: cmp.Or(n.attr("maxHandlingTime").seconds(),
				n.attr("notificationMaxHandlingTime").seconds(), n.attr("callbackMaxHandlingTime").seconds()),
			MaxResponseTime: n.attr("maxResponseTime").seconds(),
			MaxAgeing:       n.attr("maxAgeing").seconds(),
		}
	}
	return declared
}

func (l *loader) findQoS(ref attribute) *document {
	for _, suffix := range []string{".interface.qos.xml", ".qos.xml", ".xml", ""} {
		if file, ok := l.source.locate(path.Dir(ref.owner.doc.path), ref.text+suffix); ok && l.source.sniff(file) == qosFile {
			l.checkCase(ref.pos(), ref.text+suffix, file)
			l.include(l.newDocument(file, qosFile))
			return l.read[file]
		}
	}
	if l.qosFiles == nil {
		l.qosFiles = map[string]*document{}
		for _, doc := range l.documents[qosFile] {
			l.qosFiles[doc.name()] = doc
		}
	}
	return l.qosFiles[stem(ref.text, qosFile)]
}

func checkQoS(n node, op *ServiceOperation, definition string) {
	element := nameOf(op.Mechanism, "event", "event", "requestresponse", "data")
	if op.Mechanism != 0 && element != n.Name {
		n.breachf("qos-kind", "%s is declared as <%s> in %s, but its QoS is given as <%s>", op.Name, element, definition, n.Name)
	}
	low, high := rate(n.child("lowestRate")), rate(n.child("highestRate"))
	const rounding = 1 + 1e-9
	if low.TimeFrame > 0 && high.TimeFrame > 0 && high.Occurrences > 0 &&
		low.Occurrences/low.TimeFrame.Seconds() > rounding*high.Occurrences/high.TimeFrame.Seconds() {
		n.child("lowestRate").warnf("qos-rates", "the lowest rate of %s is above its highest rate", op.Name)
	}
}

func rate(n node) Rate {
	if !n.exists() {
		return Rate{}
	}
	return Rate{Occurrences: n.attr("numberOfOccurrences").real(0, 0), TimeFrame: n.attr("timeFrame").seconds()}
}
