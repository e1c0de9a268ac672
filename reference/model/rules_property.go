package model

// moduleValues reads the values that a module instance gives to its type's properties or PINFO.
func moduleValues[T any](l *loader, impl *implementation, inst *instance, group node, what string, declared *table[T]) map[string]*literal {
	values := map[string]*literal{}
	misnamed := false
	for e := range group.children() {
		name := e.required("name")
		if _, ok := declared.get(name.text); !ok {
			declared.find(name, what, inst.Type.Name)
			misnamed = true
			continue
		}
		if first := values[name.text]; first != nil {
			name.errorf("value-repeated", "%s already has a value on line %d", name.text, first.at.pos().Line)
			misnamed = true
			continue
		}
		lit := &literal{at: e, text: e.text(), scope: impl.scope}
		if target, ok := referenced(lit.text); ok && (impl.typ == nil || e.Name != "privatePinfo") {
			lit.broken = impl.typ == nil || !l.checkTarget(impl.typ, e, target)
		}
		values[name.text] = lit
	}
	for name := range declared.entries {
		if values[name] == nil && !misnamed {
			l.errorf(inst.Pos, ruleName(what)+"-missing", "the module instance %s gives no value to the %s %s", inst.Name, what, name)
		}
	}
	return values
}

// checkTarget says whether a module's reference names a property of its component.
func (l *loader) checkTarget(t *componentType, at node, target string) bool {
	if _, ok := t.properties.get(target); ok {
		return true
	}
	switch {
	case target == "":
		at.errorf("component-property-undefined", "a property's name must follow '$'")
	case l.isAssemblyProperty(target):
		at.errorf("property-scope", "%s is a property of the assembly, which a module reaches only through a property of %s", target, t.Name)
	default:
		t.properties.find(attribute{owner: at, text: target}, "component property", t.Name)
	}
	return false
}

func (l *loader) isAssemblyProperty(name string) bool {
	if l.types.assemblyProperties == nil {
		l.types.assemblyProperties = map[string]bool{}
		for _, doc := range l.documents[compositeFile] {
			for n := range doc.root.named("property") {
				l.types.assemblyProperties[n.attr("name").text] = true
			}
		}
	}
	return l.types.assemblyProperties[name]
}

// bindValues reads and judges the property values and PINFO of a module instance.
func (l *loader) bindValues(impl *implementation, inst *instance, n node) {
	inst.properties = moduleValues(l, impl, inst, n.child("propertyValues"), "module property", &inst.typ.properties)
	inst.pinfo = moduleValues(l, impl, inst, n.child("pinfo"), "PINFO", &inst.typ.pinfo)
	for _, f := range inst.Type.Properties {
		lit := inst.properties[f.Name]
		if lit == nil || lit.broken {
			continue
		}
		if target, isReference := referenced(lit.text); isReference {
			from, _ := impl.typ.properties.get(target)
			lit.broken = !checkJoin(attribute{owner: lit.at}, f, from.Field)
		} else {
			l.valueOf(lit, f)
		}
	}
}

// notation is the form in which a type's values are written (Part 4 11.2.2).
func notation(t *Type) Kind {
	switch {
	case t.Kind < Simple:
		return Simple
	case t.Kind == FixedArray:
		return Array
	default:
		return t.Kind
	}
}

// checkJoin says whether one property can take its value from another. Their types
// need not be the same: Part 4 11.2.3 gives a float32 the value of an assembly's uint32.
func checkJoin(at attribute, to, from Field) bool {
	const message = "%s is of type %s, but takes its value from %s, of type %s"
	switch {
	case to.Type == nil || from.Type == nil:
		return false
	case notation(to.Type) != notation(from.Type):
		at.errorf("property-type", message, to.Name, to.Type, from.Name, from.Type)
		return false
	case to.Type.String() == from.Type.String():
	case notation(to.Type) != Simple || at.owner.Name == "propertyValue":
		at.warnf("property-converted", message, to.Name, to.Type, from.Name, from.Type)
	}
	return true
}

// assignProperties reads the values that a composite gives to one of its components.
// outer holds the composite's own properties, and declared those of the component.
func (l *loader) assignProperties(n node, owner string, declared, outer *table[*property]) map[string]*literal {
	values := map[string]*literal{}
	var seen table[node]
	misnamed := false
	for e := range n.named("property") {
		name := e.required("name")
		p := declared.find(name, "property", owner)
		if p == nil {
			misnamed = true
			continue
		}
		if first, twice := seen.get(p.Name); twice {
			name.errorf("value-repeated", "%s already has a value on line %d", p.Name, first.pos().Line)
			misnamed = true
			continue
		}
		seen.add(e, "value of", p.Name, e)
		l.checkRestatedType(e, p)
		if lit := l.assigned(e, p, outer); lit != nil {
			l.valueOf(lit, p.Field)
			values[p.Name] = lit
		}
	}
	if misnamed { // the value may be meant for any property that has none
		for name := range declared.entries {
			if values[name] == nil {
				values[name] = &literal{broken: true}
			}
		}
	}
	return values
}

// checkRestatedType judges the type that a component's <property> may repeat.
func (l *loader) checkRestatedType(e node, p *property) {
	ref := e.wrap("type", e.AttrIn(ecoaSCASpace, "type"))
	if ref.text == "" || p.Type == nil {
		return
	}
	if t := l.typeOf(scope{}, ref); t != nil && t.String() != p.Type.String() {
		ref.warnf("property-converted", "%s is declared with the type %s, which applies in place of %s", p.Name, p.Type, t)
	}
}

// assigned finds the value that a component's <property> holds or refers to, or nil.
func (l *loader) assigned(e node, p *property, outer *table[*property]) *literal {
	lit, source := l.scaValue(e), e.attr("source")
	target, prefixed := referenced(source.text)
	switch {
	case source.text == "" && lit == nil:
		return nil
	case source.text == "":
		if target, prefixed = referenced(lit.text); !prefixed || target == "" {
			return lit
		}
		source = attribute{owner: lit.at, text: target}
		source.breachf("property-source", "a reference to a property of the assembly must be written source=\"$%s\"", target)
	case target == "":
		source.errorf("property-source", "a property's name must follow '$'")
		return &literal{broken: true}
	case !prefixed:
		source.breachf("property-source", "source must be '$' and the name of a property of the assembly, as in \"$%s\"", target)
		if _, known := outer.get(target); !known {
			return &literal{broken: true}
		}
	case lit != nil && lit.text != "":
		source.warnf("property-value-ignored", "%s has both a source and a value, so the value is ignored", p.Name)
	}
	switch from := outer.find(source.with(target), "assembly property", "the composite"); {
	case from == nil, !checkJoin(source, p.Field, from.Field):
	case from.value == nil:
		source.errorf("property-missing", "the composite's property %s has no value", target)
	default:
		return from.value
	}
	return &literal{broken: true}
}

// checkSupplied judges the properties that a component of the final assembly leaves without a value.
// Those that its modules need have been reported by follow.
func (c *component) checkSupplied() {
	for _, f := range c.typ.Properties {
		switch p, _ := c.typ.properties.get(f.Name); {
		case c.values[f.Name] != nil:
		case p.mustSupply:
			c.at.breachf("property-missing", "the component %s gives no value to its property %s, which has mustSupply", c.Name, f.Name)
		case p.value == nil:
			c.at.warnf("property-unset", "the component %s gives no value to its property %s", c.Name, f.Name)
		}
	}
}
