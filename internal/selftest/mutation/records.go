package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// reasons are the ways in which the standard may not bind a mutant. survivors.yaml explains them.
var reasons = []string{"equivalent", "performance", "own", "free", "unreachable", "configuration"}

// record says why some survivors do not break the standard.
type record struct {
	Reason string
	Why    string
	// In holds changes by function. A function with none is covered whole.
	In map[string][]string
}

// records holds the reasons by mutant. The key of a whole function has no change.
type records map[key]string

func parseRecords(name string, data []byte) (records, error) {
	var list []record
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	if err := decoder.Decode(&list); err != nil && !errors.Is(err, io.EOF) {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	all := records{}
	for i, r := range list {
		if !slices.Contains(reasons, r.Reason) || r.Why == "" || len(r.In) == 0 {
			return nil, fmt.Errorf("%s: record %d needs a why, an in, and one of the reasons %s", name, i+1, strings.Join(reasons, ", "))
		}
		for function, changes := range r.In {
			if len(changes) == 0 {
				changes = []string{""}
			}
			for _, change := range changes {
				k := key{function, change}
				if all[k] != "" {
					return nil, fmt.Errorf("%s: record %d repeats %s", name, i+1, k)
				}
				all[k] = r.Reason
			}
		}
	}
	return all, nil
}

// find gives the key of the record that covers a mutant.
func (r records) find(k key) (key, bool) {
	if r[k] == "" {
		k.Change = ""
	}
	return k, r[k] != ""
}

func (r records) covers(k key) bool {
	_, found := r.find(k)
	return found
}

// stale gives the records whose mutants are all killed or gone.
func (r records) stale(mutants []mutant, known fates) (stale []string) {
	used := map[key]bool{}
	for _, m := range mutants {
		if k, found := r.find(m.key); found && !known[m.key].Fate.Killed() {
			used[k] = true
		}
	}
	for k := range r {
		if !used[k] {
			stale = append(stale, k.String())
		}
	}
	slices.Sort(stale)
	return stale
}
