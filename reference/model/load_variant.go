package model

import "slices"

func (l *loader) buildVariant(t *Type, n node, s scope) bool {
	t.Selector = Field{Pos: n.pos(), Name: n.required("selectName").identifier(), Type: l.numberType(s, n.attr("selectType"), true)}
	names, members := nameSet{room: n.count("")}, n.count("union")
	names.add(n, "field-duplicate", t.Selector.Name)
	t.Fields = l.recordFields(s, n, &names)
	if members == 0 {
		n.breachf("variant-empty", "the variant record %s has no <union> for its selector to choose", t.Name)
	}
	sound := t.Selector.Type != nil && resolved(t.Fields)
	owners := make(map[uint64]string, members)
	t.Members = slices.Grow(t.Members, members)
	for e := range n.named("union") {
		m, when := Member{Field: l.recordField(s, e, &names)}, e.required("when")
		sound = sound && m.Type != nil
		if t.Selector.Type == nil || when.text == "" {
			sound = false
			continue
		}
		var err error
		if m.When, err = l.symbolsIn(s, when).scalar(t.Selector.Type, when.text); err != nil {
			when.fail("variant-when", err)
			sound = false
			continue
		}
		if owner, taken := owners[m.When.bits]; taken {
			when.errorf("variant-when-duplicate", "%s and %s are both selected by %s", owner, m.Name, when.text)
		}
		owners[m.When.bits] = m.Name
		t.Members = append(t.Members, m)
	}
	t.indexBy(len(t.Members), func(i int) Value { return t.Members[i].When })
	return sound
}
