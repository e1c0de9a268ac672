package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"ecoaconf/internal/selftest/mutation/trial"
	"ecoaconf/internal/text/atomicfile"
)

// fates holds the verdicts on the mutants that have been tried.
type fates map[key]trial.Verdict

// savedFate is a line of the file that keeps them from one run to the next.
type savedFate struct {
	mutant
	trial.Verdict
}

func loadFates(path string) (fates, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	known := fates{}
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var f savedFate
		if err := decoder.Decode(&f); err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, len(known)+1, err)
		}
		known[f.key] = f.Verdict
	}
	return known, nil
}

func (known fates) save(path string, mutants []mutant) error {
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	for _, m := range mutants {
		if v, tried := known[m.key]; tried {
			_ = encoder.Encode(savedFate{m, v}) // strings and numbers always encode
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return atomicfile.Write(path, data.Bytes())
}
