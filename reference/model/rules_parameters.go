package model

import (
	"slices"
	"strings"
)

func (end linkEnd) parameters() (inputs, outputs []Field) {
	if end.Operation != nil {
		return end.Operation.Inputs, end.Operation.Outputs
	}
	return end.ServiceOperation.Inputs, end.ServiceOperation.Outputs
}

func (end linkEnd) signature() string { return signature(end.parameters()) }

func (end linkEnd) implied() bool {
	return end.instance != nil && end.instance.implied && end.Operation.Name != "reset"
}

func (end linkEnd) isTrigger() bool {
	return end.Instance != nil && end.Instance.Kind != ModuleInstance
}

// typed gives the ends whose parameters are known.
func typed(ends []linkEnd) []linkEnd {
	return slices.DeleteFunc(slices.Clone(ends), func(end linkEnd) bool {
		if end.External != "" {
			return true
		}
		inputs, outputs := end.parameters()
		return !resolved(inputs) || !resolved(outputs)
	})
}

func alike(ends []linkEnd) bool {
	ends = typed(ends)
	return !slices.ContainsFunc(ends, func(end linkEnd) bool { return end.signature() != ends[0].signature() })
}

// standard picks the end that the others must match, so that the odd one out gets the error:
// a trigger, or else one with the commonest parameters, a service operation if there is a choice.
func standard(ends []linkEnd) (linkEnd, bool) {
	votes := map[string]int{}
	for _, end := range ends {
		votes[end.signature()]++
	}
	var best linkEnd
	most := 0
	for _, end := range ends {
		score := 2 * votes[end.signature()]
		switch {
		case end.implied():
			continue
		case end.isTrigger():
			return end, true
		case end.isPort():
			score++
		}
		if score > most {
			best, most = end, score
		}
	}
	return best, most > 0
}

// checkParameters compares the ends of a link, and gives the link's signature if they agree.
func (k *linker) checkParameters(ends []linkEnd) string {
	ends = typed(ends)
	want, ok := standard(ends)
	if !ok {
		return ""
	}
	wantIn, wantOut := want.parameters()
	agreed, doubt := want.signature(), false
	for _, end := range ends {
		switch {
		case !end.implied():
		case end.Operation.Name == "out":
			end.instance.carry(wantIn)
		case len(wantIn) > 0 && wantIn[0].Type == end.Operation.Inputs[0].Type:
			end.instance.carry(wantIn[1:])
		}
		in, out := end.parameters()
		switch same := sameTypes(in, wantIn) && sameTypes(out, wantOut); {
		case k.blamed[end.Operation], want.isTrigger() && k.doubted[want.Instance] && want.Operation.Name != "reset":
		case want.isPort() && !end.isTrigger() && (reordered(in, wantIn) || reordered(out, wantOut)):
			report := end.at.errorf
			if same {
				report = end.at.breachf
			}
			report("link-parameter-order", "%s lists its parameters as %s, but %s lists them as %s",
				end.name(), parameterNames(in, out), want.name(), parameterNames(wantIn, wantOut))
			k.blame(end)
		case !same:
			end.at.errorf(mismatchRule(end, want), "%s has the parameters %s, but %s has %s", end.name(), end.signature(), want.name(), want.signature())
			k.blame(end)
			agreed = ""
			doubt = want.isTrigger() && mismatchRule(end, want) == "dynamic-trigger-parameters"
		}
	}
	k.doubted[want.Instance] = k.doubted[want.Instance] || doubt
	return agreed
}

func (k *linker) blame(end linkEnd) {
	if end.Operation != nil {
		k.blamed[end.Operation] = true
	}
}

// mismatchRule tells the cases of Part 3 7.7.1 and Part 4 14 from an ordinary mismatch.
func mismatchRule(a, b linkEnd) string {
	if b.isTrigger() {
		a, b = b, a
	}
	switch other, _ := b.parameters(); {
	case !a.isTrigger():
		return "link-parameters"
	case a.Instance.Kind == TriggerInstance:
		return "trigger-parameters"
	case a.Operation.Name == "reset":
		return "dynamic-trigger-reset"
	case a.Operation.Name == "in" && (len(other) == 0 || other[0].Type != a.Operation.Inputs[0].Type):
		return "dynamic-trigger-delay"
	}
	return "dynamic-trigger-parameters"
}

func sameTypes(a, b []Field) bool {
	return slices.EqualFunc(a, b, func(x, y Field) bool { return x.Type == y.Type })
}

// reordered says that two lists hold the same names and types, but not in the same order (Part 4 7).
func reordered(a, b []Field) bool {
	if len(a) != len(b) || slices.EqualFunc(a, b, func(x, y Field) bool { return x.Name == y.Name }) {
		return false
	}
	types := make(map[string]*Type, len(a))
	for _, f := range a {
		types[f.Name] = f.Type
	}
	return !slices.ContainsFunc(b, func(f Field) bool { return types[f.Name] != f.Type })
}

func signature(inputs, outputs []Field) string {
	return describeParameters(inputs, outputs, func(f Field) string { return f.Type.String() })
}

func parameterNames(inputs, outputs []Field) string {
	return describeParameters(inputs, outputs, func(f Field) string { return f.Name })
}

func describeParameters(inputs, outputs []Field, describe func(Field) string) string {
	list := func(fields []Field) string {
		names := make([]string, len(fields))
		for i, f := range fields {
			names[i] = describe(f)
		}
		return "(" + strings.Join(names, ", ") + ")"
	}
	if len(outputs) == 0 {
		return list(inputs)
	}
	return list(inputs) + " -> " + list(outputs)
}
