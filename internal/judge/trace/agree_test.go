package trace_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/internal/selftest/faults"
	"ecoaconf/specs"
)

var everything = flag.Bool("everything", false, "try every fault of Part 6, and damage the captures at many more places")

// sample is the stride at which mutants are tried by default.
const sample = 6

// unseen names the faults that leave no sign in a capture, since no IPv4 packet can hold what they send.
var unseen = map[string]bool{"leaves no room for the UDP binding header": true}

// mutantVariable makes the test binary run one mutant, since a process can hold only one run.
const mutantVariable = "ECOACONF_TRACE_MUTANT"

func TestMain(m *testing.M) {
	if index := os.Getenv(mutantVariable); index != "" {
		if err := runMutant(faults.All()[must(strconv.Atoi(index))]); err != nil {
			fmt.Println(err)
			os.Exit(1)
		}
		return
	}
	os.Exit(m.Run())
}

func runMutant(m faults.Mutant) error {
	file := must(os.Create("run.pcapng"))
	doc, err := m.Run(context.Background(), specs.Options{Only: []string{"P6"}, Capture: file})
	if err != nil {
		return err
	}
	return errors.Join(file.Close(), results.Write("run.json", doc))
}

func onSurvey(m faults.Mutant) bool {
	return strings.HasSuffix(m.Original, " Alpha") || strings.HasSuffix(m.Original, " Charlie")
}

// recorded runs Part 6 against a mutant.
func recorded(t *testing.T, index int) (*results.Document, recording, trace.Options) {
	cmd := exec.CommandContext(t.Context(), must(os.Executable()))
	cmd.Dir, cmd.Env = t.TempDir(), append(os.Environ(), mutantVariable+"="+strconv.Itoa(index))
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	o := trace.Options{Project: survey()}
	if !onSurvey(faults.All()[index]) {
		o.Project = must(builtin.Project())
	}
	return must(results.Read(filepath.Join(cmd.Dir, "run.json"))), load(filepath.Join(cmd.Dir, "run.pcapng")), o
}

func TestDamageToARunsCaptureFailsNothing(t *testing.T) {
	t.Parallel()
	_, r, o := recorded(t, slices.IndexFunc(faults.All(), func(m faults.Mutant) bool { return onSurvey(m) && len(m.Breaks) == 0 }))
	o.Platform = "Alpha"
	failsOnly(t, "the whole", r.judge(o))
	damageFailsNothingNew(t, r.plain(), o, len(r)/10)
	if *everything {
		damageFailsNothingNew(t, r.plain(), o, 1)
	}
}

func TestATraceAgreesWithTheRunThatWroteIt(t *testing.T) {
	for i, m := range faults.All() {
		ofPart6 := len(m.Breaks) == 0 || slices.ContainsFunc(m.Breaks, func(id string) bool { return strings.HasPrefix(id, "P6") })
		if m.Language != "" || !ofPart6 || !onSurvey(m) && !*everything || !*everything && i%sample != 0 {
			continue
		}
		t.Run(m.Name, func(t *testing.T) {
			t.Parallel()
			run, r, o := recorded(t, i)
			doc := r.judge(o)
			notPassed := slices.Concat(with(run, results.Fail), with(run, results.Inconclusive))
			if len(m.Breaks) > 0 {
				notPassed = append(notPassed, with(run, results.Skipped)...)
			}
			failsOnly(t, "the trace", doc, notPassed...)
			for _, id := range m.Breaks {
				// What trace judges at all, it must not pass on a platform that breaks it.
				v := row(doc, id)
				if v.Verdict == results.Pass && !unseen[m.Name] && onSurvey(m) {
					t.Errorf("the trace passes %s: %s", id, v.Reason)
				}
				t.Logf("%s: %s", id, v.Verdict)
			}
			o.Platform = run.Run.Platform
			plain := r.plain().judge(o)
			if got, want := with(plain, results.Fail), with(doc, results.Fail); !slices.Equal(got, want) {
				t.Errorf("without the run's comments it fails %v, and with them %v", got, want)
			}
			if len(m.Breaks) == 0 && *everything && onSurvey(m) {
				damageFailsNothingNew(t, r.plain(), o, len(r)/25)
			}
		})
	}
}
