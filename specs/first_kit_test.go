package specs_test

import (
	"archive/tar"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/onsi/gomega"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
	"ecoaconf/specs"
)

const needsNewerProbe = "it needs a newer probe than this kit has"

// firstKit gives the XML and PINFO that the first release wrote for "kit --lang c", and in passed.txt
// the platform requirements that it passed the reference on.
func firstKit(t *testing.T) fstest.MapFS {
	g := gomega.NewWithT(t)
	file, err := os.Open("testdata/first-kit.tar.gz")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	files := fstest.MapFS{}
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return files
		}
		g.Expect(err).NotTo(gomega.HaveOccurred())
		content, err := io.ReadAll(archive)
		g.Expect(err).NotTo(gomega.HaveOccurred())
		files[header.Name] = &fstest.MapFile{Data: content}
	}
}

// judgeKit runs the reference, with the Go probes, on a kit.
func judgeKit(t *testing.T, kit fs.FS, lacks []string, only ...string) map[string]specs.Requirement {
	g, o := gomega.NewWithT(t), builtin.API()
	o.Lacks, o.Project = lacks, func() (*model.Project, error) { return model.LoadFS(kit, "probes") }
	reference, err := inprocess.New(o)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	doc, err := specs.Run(t.Context(), reference, specs.Options{Only: only})
	g.Expect(err).NotTo(gomega.HaveOccurred())
	rows := map[string]specs.Requirement{}
	for _, r := range doc.Requirements {
		rows[r.ID] = r
	}
	return rows
}

func TestTheFirstReleasesKitKeepsItsVerdicts(t *testing.T) {
	kit := firstKit(t)
	passed, rows := strings.Fields(string(kit["passed.txt"].Data)), judgeKit(t, kit, nil)
	gomega.NewWithT(t).Expect(passed).To(gomega.HaveLen(519))
	for id, r := range rows {
		if r.Verdict == results.Fail || r.Verdict == results.Inconclusive || slices.Contains(passed, id) && r.Verdict != results.Pass {
			t.Errorf("%s: %s: %s", id, r.Verdict, r.Reason)
		}
	}
}

func TestWhatTheFirstKitHasNoProbeForIsSkipped(t *testing.T) {
	g, kit := gomega.NewWithT(t), firstKit(t)
	// As if the spec had come to need a property that the kit never had.
	file := kit["4-ComponentImplementations/scalarValues_impl/scalarValues_impl.impl.xml"]
	file.Data = []byte(strings.ReplaceAll(string(file.Data), `"yes"`, `"aye"`))
	r := judgeKit(t, kit, nil, "P4-11.2.2-02")["P4-11.2.2-02"]
	g.Expect(r.Cause).To(gomega.Equal(results.NotRun))
	g.Expect(r.Reason).To(gomega.ContainSubstring(needsNewerProbe))
}

func TestAFeatureThatWasSplitIsStillLackedWhole(t *testing.T) {
	const numbers, labels = "P4-11.2.2-16", "P4-11.2.2-17"
	rows := judgeKit(t, firstKit(t), []string{"propertyScalars"}, numbers, labels)
	for _, id := range []string{numbers, labels} {
		gomega.NewWithT(t).Expect(rows[id].Remedy).To(gomega.Equal(results.NeedsFeature), id)
	}
}
