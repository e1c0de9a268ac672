package main

import (
	"regexp"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"github.com/spf13/cobra"

	"ecoaconf/specs/catalog"
)

// completions gives the words that a shell is offered for the line's last word, and cobra's directive.
func completions(t *testing.T, line string) (words []string, directive string) {
	_, stdout, _ := inProcess(t, append([]string{cobra.ShellCompNoDescRequestCmd}, strings.Split(line, " ")...)...)
	words = strings.Fields(stdout)
	return words[:len(words)-1], words[len(words)-1]
}

func TestCompletionOffers(t *testing.T) {
	const survey = " --project " + surveyProject
	for line, want := range map[string]string{
		"ru":                                 "run",
		"help ex":                            "explain",
		"run --pla":                          "--platform",
		"run --via ":                         "api eli",
		"run --probes c":                     "cpp c",
		"run --lang ":                        "cpp ada",
		"kit x --lang ":                      "cpp ada c",
		"run --format=j":                     "json junit",
		"check --format ":                    "text json sarif",
		"selftest --without cpp,":            "cpp,ada",
		"run --lacks queu":                   "queues",
		"explain ":                           "P3 P4 P6 P9 P10",
		"list P3 P1":                         "P10",
		"explain P6":                         "P6 P6-6 P6-A",
		"explain p6-":                        "p6-6 p6-A",
		"explain P6-6.1.1-03":                "P6-6.1.1-03",
		"explain P7":                         "",
		"run --skip P3,P":                    "P3,P4 P3,P6 P3,P9 P3,P10",
		"trace x --only ":                    "P6",
		"run" + survey + " --platform ":      "Alpha Bravo Charlie",
		"serve" + survey + " --platform B":   "Bravo",
		"trace x" + survey + " --platform C": "Charlie",
		"run --platform ":                    "",
		"run --project absent --invoke ":     "all",
		"run --target absent --platform ":    "",
	} {
		if words, _ := completions(t, line); strings.Join(words, " ") != want {
			t.Errorf("%q: got %q, want %q", line, words, want)
		}
	}
}

func TestCompletionLeavesPathsToTheShell(t *testing.T) {
	const files, nothing, folders = ":0", ":4", ":16"
	for line, want := range map[string]string{
		"check a ": files, "report a ": files, "explain P6 ": files, "trace ": files, "ids ": files, "run --project ": files, "run --out ": files,
		"kit ": folders, "generate --out ": folders, "run --sources ": folders, "serve --state ": folders,
		"run ": nothing, "trace a ": nothing, "kit a ": nothing, "run --seed ": nothing, "run --vendor ": nothing,
	} {
		if words, got := completions(t, line); got != want || len(words) > 0 {
			t.Errorf("%q: got %q %s, want %s", line, words, got, want)
		}
	}
}

func TestCompletionLeadsToEveryRequirement(t *testing.T) {
	reached := map[string]bool{}
	var descend func(typed string)
	descend = func(typed string) {
		words, _ := completions(t, "explain "+typed)
		for _, word := range words {
			if _, isID := catalog.Find(word); !reached[word] {
				if reached[word] = true; !isID {
					descend(word)
				}
			}
		}
	}
	descend("")
	for _, r := range catalog.All() {
		if !reached[r.ID] {
			t.Errorf("%s is never offered", r.ID)
		}
	}
}

// The table of completions is apart from the flags, and could fall behind them.
func TestCompletionsAgreeWithTheHelp(t *testing.T) {
	g, used := gomega.NewWithT(t), map[string]bool{}
	for _, cmd := range newRootCommand().Commands() {
		for key := range flagValues {
			flag := cmd.Flag(strings.TrimPrefix(key, cmd.Name()+" "))
			if flag == nil {
				continue
			}
			used[key] = true
			if !regexp.MustCompile(`^(format|lang|via|probes|allow)$`).MatchString(flag.Name) {
				continue
			}
			words, _ := completions(t, cmd.Name()+" --"+flag.Name+" ")
			g.Expect(words).NotTo(gomega.BeEmpty(), key)
			for _, word := range words {
				g.Expect(flag.Usage).To(gomega.MatchRegexp(`\b%s\b`, strings.TrimSuffix(word, "=")), "%s %s", cmd.Name(), flag.Name)
			}
		}
	}
	g.Expect(used).To(gomega.HaveLen(len(flagValues)))
}

func TestCompletionReadsTheTargetFile(t *testing.T) {
	g := gomega.NewWithT(t)
	t.Chdir(t.TempDir())
	code, _, stderr := inProcess(t, "kit", "probes", "--lang", "c")
	g.Expect(code).To(gomega.BeZero(), stderr)
	platforms, _ := completions(t, "run --target probes/target.yaml --platform ")
	g.Expect(platforms).To(gomega.ConsistOf("Target", "Bench", "Third", "Fourth"))
	deployments, _ := completions(t, "ids probes --deployment ")
	g.Expect(deployments).NotTo(gomega.BeEmpty())
	for _, name := range deployments {
		code, _, stderr := inProcess(t, "ids", "probes", "--deployment", name)
		g.Expect(code).To(gomega.BeZero(), stderr)
	}
	operations, _ := completions(t, "run --project probes --invoke ")
	g.Expect(len(operations)).To(gomega.BeNumerically(">", 1))
}
