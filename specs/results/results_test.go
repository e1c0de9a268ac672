package results_test

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	. "github.com/onsi/gomega"

	"ecoaconf/specs/catalog"
	"ecoaconf/specs/results"
)

func TestOldResultsAreMigratedAndMerged(t *testing.T) {
	g := NewWithT(t)
	save := func(verdict string) string {
		path := filepath.Join(t.TempDir(), "results.json")
		g.Expect(os.WriteFile(path, []byte(`{"format": 1, "run": {}, "requirements": [
			{"id": "P6-6.1.1-01", "part": 6, "clause": "6.1.1", "level": "shall", "subject": "platform", "text": "a", "verdict": "`+verdict+`", "reason": "b"},
			{"id": "P6-6.1.1-02", "part": 6, "clause": "6.1.1", "level": "shall", "subject": "platform", "text": "a", "verdict": "skipped", "reason": "not observable: b"}]}`), 0o644)).To(Succeed())
		return path
	}
	doc, err := results.Read(save("pass"), save("fail"))
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(doc.Requirements).To(HaveExactElements(HaveField("Verdict", results.Fail), HaveField("Cause", results.Inspection)))
	g.Expect(doc.Run.Verdict).To(Equal(results.NotConformant))
	g.Expect(doc.Run.Incomplete).To(BeTrue(), "the files lack most of the catalogue")

	g.Expect(results.Render(io.Discard, doc, "pdf")).To(MatchError(ContainSubstring(`unknown format "pdf"`)))
	g.Expect(results.Read(save("maybe"))).Error().To(MatchError(ContainSubstring("results.json:2")))
}

func TestTheLevelsAreTheCatalogues(t *testing.T) {
	NewWithT(t).Expect([]results.Level{results.Shall, results.Should, results.Provisional}).To(HaveExactElements(catalog.Shall, catalog.Should, catalog.Provisional))
}
