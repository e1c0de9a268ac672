//go:build linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

func TestShardsTogetherDecideWhatOneRunDoes(t *testing.T) {
	b := newBox(t)
	b.run().passes()
	for _, number := range []string{"1", "2", "3"} {
		b.start("run", "--shard", number+"/3", "--seed", number, "--out", number+".json").exits(0)
		b.Expect(passed(b.verdicts(number+".json"), "P3")).To(gomega.BeNumerically("<", passed(b.verdicts("results.json"), "P3")/2))
	}
	merge := b.start("report", "3.json", "1.json", "2.json", "--format", "json")
	merge.exits(0)
	b.Expect(os.WriteFile(filepath.Join(b.dir, "merged.json"), merge.stdout.Contents(), 0o600)).To(gomega.Succeed())
	b.Expect(b.verdicts("merged.json")).To(gomega.Equal(b.verdicts("results.json")))
	b.Expect(string(merge.stdout.Contents())).NotTo(gomega.ContainSubstring(results.OtherShard.Reason))

	for _, bad := range []string{"0/3", "4/3", "1", "1/0", "a/b", "1/1001", ""} {
		b.Expect(b.start("run", "--shard", bad).exits(2)).To(gomega.ContainSubstring("shard"))
	}
}

func TestResultsSayWhatWasTestedAndHowToRepeatIt(t *testing.T) {
	isolated(t, func(b *box) {
		const awkward = "it's a $target.yaml"
		b.Expect(os.Rename(b.targetFile("start: SERVE", "vendor: Société & Co", "product: Unit", "version: 1.10"), filepath.Join(b.dir, awkward))).To(gomega.Succeed())
		b.run("--target", awkward, "--product", "Board", "--allow", "answer=3s", "--strict", "--only", "P6-6.1.1").exits(0)
		doc, err := results.Read(filepath.Join(b.dir, "results.json"))
		b.Expect(err).NotTo(gomega.HaveOccurred())
		b.Expect([]string{doc.Run.Vendor, doc.Run.Product, doc.Run.Version}).To(gomega.Equal([]string{"Société & Co", "Board", "1.10"}))
		b.Expect([]string{doc.Run.CatalogueDigest, doc.Run.ProjectDigest}).To(gomega.HaveEach(gomega.HavePrefix("sha256:")))

		row := doc.Requirements[slices.IndexFunc(doc.Requirements, func(r results.Requirement) bool { return r.Verdict == results.Pass })]
		repeat := exec.Command("sh", "-c", row.Repeat+" --out results.json")
		repeat.Dir, repeat.Env = b.dir, append(os.Environ(), "PATH="+filepath.Dir(b.binary)+":"+os.Getenv("PATH"))
		output, err := repeat.CombinedOutput()
		b.Expect(err).NotTo(gomega.HaveOccurred(), "%s", output)
		run, counts := b.saved()
		b.Expect(b.verdicts("results.json")).To(gomega.HaveKeyWithValue(row.ID, results.Pass))
		b.Expect(counts[results.Pass]).To(gomega.Equal(1))
		b.Expect(run.Allowances).To(gomega.HaveKeyWithValue("answer", "3s"))
		b.Expect(run.Strict).To(gomega.BeTrue())
	})
}
