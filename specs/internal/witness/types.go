package witness

import (
	"slices"

	"ecoaconf/reference/model"
)

// UsedFirst puts each library after those that it uses.
func UsedFirst(libraries []*model.Library) []*model.Library {
	return earlierFirst(libraries, func(library *model.Library) []*model.Library { return library.Uses })
}

// TypesIn gives the libraries' types of some kinds.
func TypesIn(libraries []*model.Library, kinds ...model.Kind) []*model.Type {
	all := Gather(libraries, func(library *model.Library) []*model.Type { return library.Types })
	return Where(all, func(t *model.Type) bool { return slices.Contains(kinds, t.Kind) })
}

// The labels of the predefined enums, as Part 4 clause 9.4 orders them.
const (
	ReturnStatuses = `OK INVALID_HANDLE DATA_NOT_INITIALIZED NO_DATA INVALID_IDENTIFIER NO_RESPONSE
		OPERATION_ALREADY_PENDING INVALID_SERVICE_ID CLOCK_UNSYNCHRONIZED INVALID_TRANSITION RESOURCE_NOT_AVAILABLE
		OPERATION_NOT_AVAILABLE PENDING_STATE_TRANSITION INVALID_PARAMETER`
	ModuleStates = "IDLE READY RUNNING"
	ModuleErrors = "ERROR FATAL_ERROR"
	AssetTypes   = "COMPONENT PROTECTION_DOMAIN NODE PLATFORM SERVICE DEPLOYMENT"
	ErrorTypes   = `RESOURCE_NOT_AVAILABLE UNAVAILABLE MEMORY_VIOLATION NUMERICAL_ERROR ILLEGAL_INSTRUCTION
		STACK_OVERFLOW DEADLINE_VIOLATION OVERFLOW UNDERFLOW ILLEGAL_INPUT_ARGS ILLEGAL_OUTPUT_ARGS ERROR FATAL_ERROR
		HARDWARE_FAULT POWER_FAIL COMMUNICATION_ERROR INVALID_CONFIG INITIALISATION_PROBLEM CLOCK_UNSYNCHRONIZED
		UNKNOWN_OPERATION OPERATION_OVERRATED OPERATION_UNDERRATED`
	RecoveryActions = "SHUTDOWN COLD_RESTART WARM_RESTART CHANGE_DEPLOYMENT"
)

// The examples that clause 9.3 needs in either language.

func anyLabel(enums []*model.Type, is func(position int, label model.Label) bool) bool {
	for _, enum := range enums {
		for i, label := range enum.Labels {
			if is(i, label) {
				return true
			}
		}
	}
	return false
}

func displaced(position int, label model.Label) bool { return label.Value.Int() != int64(position) }

// NeedsValuedLabels needs a label that shows whether a valnum is heeded.
func (t *T) NeedsValuedLabels(enums []*model.Type) {
	t.Needs("a label whose valnum is not its position", anyLabel(enums, func(i int, l model.Label) bool { return !l.Implicit && displaced(i, l) }))
}

// NeedsCountedLabels needs labels that tell counting on from numbering by position.
func (t *T) NeedsCountedLabels(enums []*model.Type) {
	t.Needs("a first label with no valnum", anyLabel(enums, func(i int, l model.Label) bool { return l.Implicit && i == 0 }))
	t.Needs("a label with no valnum whose value is not its position", anyLabel(enums, func(i int, l model.Label) bool { return l.Implicit && displaced(i, l) }))
}

// NeedsSeveralFields needs a record that has an order to keep.
func (t *T) NeedsSeveralFields(records []*model.Type) {
	t.Needs("a record with several fields", slices.ContainsFunc(records, func(r *model.Type) bool { return len(r.Fields) > 1 }))
}

// NeedsFixedFields needs a variant record that has all its parts.
func (t *T) NeedsFixedFields(variants []*model.Type) {
	t.Needs("a variant record with a fixed field and several members",
		slices.ContainsFunc(variants, func(v *model.Type) bool { return len(v.Fields) > 0 && len(v.Members) > 1 }))
}
