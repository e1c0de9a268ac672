//go:build cgo

package xsd

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ecoaconf/fixtures"
	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/probes"
)

// publishedDefects are the only documents on which the two sets of schemas may differ.
var publishedDefects = []struct {
	name       string
	weReject   bool
	complaints *regexp.Regexp // all those of the side that rejects
}{
	{"a second moduleLog is refused", false, regexp.MustCompile(`moduleLog_to_deployedModuleInstance.*more than one member`)},
	{"a repeated platformConfiguration passes", true, regexp.MustCompile(`^<platformConfiguration> repeats`)},
	{"a link from an unknown trigger passes", true, regexp.MustCompile(`^<trigger> refers to`)},
}

func publishedDefect(ours, theirs []Problem) string {
	for _, f := range publishedDefects {
		other := func(p Problem) bool { return !f.complaints.MatchString(p.Message) }
		if f.weReject == (len(ours) > 0) && !slices.ContainsFunc(slices.Concat(ours, theirs), other) {
			return f.name
		}
	}
	return ""
}

func corpus(t *testing.T) (samples []sample) {
	survey, err := fixtures.SurveyFiles()
	must(t, err)
	probe, err := probes.Files(probes.Options{})
	must(t, err)
	peer := os.DirFS(sharedtest.Path(t, "peer", "project"))
	for _, files := range []fs.FS{os.DirFS("testdata"), os.DirFS("../fixtures/rules/base"), survey, peer, probe} {
		samples = append(samples, documentsIn(t, files)...)
	}
	return samples
}

// vocabulary lists the values of one attribute of one schema construct, in schemas that files use.
func vocabulary(t *testing.T, construct, attr string) (words []string) {
	for _, s := range samplesIn(t, os.DirFS(sharedtest.Path(t, "schemas")), ".xsd") {
		if strings.HasPrefix(s.name, "xml/") || strings.HasPrefix(s.name, "guidance/") || strings.Contains(s.name, "contribution") {
			continue
		}
		parse(t, s.text).walk("", func(_ string, n *node) {
			for _, a := range n.attrs {
				if local(n.name) == construct && a.name == attr {
					words = append(words, a.value)
				}
			}
		})
	}
	slices.Sort(words)
	return slices.Compact(words)
}

func local(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// Without this, a word that our schemas lack could escape the comparison.
func TestSamplesUseThePublishedVocabulary(t *testing.T) {
	// SCA declares these, but no ECOA file has a place for them.
	used := map[string]bool{"element extensions": true, "element implementationType": true, "element wireFormat": true,
		"attribute deployment": true, "attribute link": true}
	for _, s := range documentsIn(t, os.DirFS("testdata")) {
		parse(t, s.text).walk("", func(_ string, n *node) {
			used["element "+local(n.name)] = true
			for _, a := range n.attrs {
				used["attribute "+local(a.name)] = true
			}
		})
	}
	for _, construct := range []string{"element", "attribute"} {
		for _, word := range vocabulary(t, construct, "name") {
			if !used[construct+" "+word] {
				t.Errorf("no sample has the %s %s", construct, word)
			}
		}
	}
}

func TestSchemasAgreeWithThePublishedOnes(t *testing.T) {
	own, published := open(t, ""), open(t, sharedtest.Path(t, "schemas"))
	edits := editor{done: map[string]bool{}, words: vocabulary(t, "enumeration", "value")}
	outcomes := map[string]int{}
	for _, s := range corpus(t) {
		if problems := slices.Concat(validate(t, own, s.text), validate(t, published, s.text)); len(problems) > 0 {
			t.Errorf("%s: %v", s.name, problems)
			continue
		}
		root := parse(t, s.text)
		edits.each(root, func(edit string) {
			var text strings.Builder
			root.write(&text)
			ours, theirs := validate(t, own, text.String()), validate(t, published, text.String())
			switch {
			case len(ours) == 0 && len(theirs) == 0:
				outcomes["both accept"]++
			case len(ours) > 0 && len(theirs) > 0:
				outcomes["both reject"]++
			case publishedDefect(ours, theirs) != "":
				outcomes[publishedDefect(ours, theirs)]++
			default:
				t.Errorf("%s %s\n  ours: %v; published: %v", s.name, edit, ours, theirs)
			}
		})
	}
	t.Log(outcomes)
	if len(outcomes) != 2+len(publishedDefects) {
		t.Errorf("the edits do not reach every outcome: %v", outcomes)
	}
}
