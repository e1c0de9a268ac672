package results

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/onsi/gomega"
)

func acme(language string) *Run {
	return &Run{
		Target: "platform P1, over ELI", Project: "kit", Platform: "P1", Vendor: "Acme", Product: "Core", Version: "1", Language: language,
		CatalogueDigest: "sha256:01", ProjectDigest: fmt.Sprintf("sha256:%x0", language), Allowances: map[string]string{"answer": "2s"},
	}
}

func changed(run *Run, change func(*Run)) *Run {
	change(run)
	return run
}

// shard gives the share of a whole run that run --shard would.
func shard(whole *Document, number, of int) *Document {
	doc := whole.copy()
	doc.Run.Shards = &Shards{Have: []int{number}, Of: of}
	for i := range doc.Requirements {
		if i%of != number-1 {
			doc.Requirements[i].Skip(OtherShard)
		}
	}
	return doc
}

func reread(t *testing.T, doc *Document) *Document {
	return must(readText(t, string(must(Encode(doc)))))
}

func TestShardsInAnyOrderAndGroupingGiveTheWholeRuns(t *testing.T) {
	g := gomega.NewWithT(t)
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		var wholes, parts []*Document
		for _, language := range []string{"cpp", "ada"}[:1+random.IntN(2)] {
			var rows []string
			for range 8 {
				rows = append(rows, "shall "+[]string{"pass", "pass", "skipped", "fail"}[random.IntN(4)])
			}
			whole, of := document(acme(language), rows...), 2+random.IntN(3)
			for n := range of {
				parts = append(parts, shard(whole, n+1, of))
			}
			wholes = append(wholes, whole)
		}
		for len(parts) > 1 {
			random.Shuffle(len(parts), func(i, j int) { parts[i], parts[j] = parts[j], parts[i] })
			parts = append(parts[2:], reread(t, must(mergeAll(parts[0], parts[1]))))
		}
		got, want := parts[0], must(mergeAll(wholes...))
		g.Expect(got.PartialReasons()).To(gomega.BeEmpty())
		g.Expect(got.Run.Shards).To(gomega.BeNil())
		for i, r := range got.Requirements {
			w := want.Requirements[i]
			g.Expect([]string{string(r.Verdict), r.Reason}).To(gomega.Equal([]string{string(w.Verdict), w.Reason}))
			if r.Verdict == Fail {
				g.Expect(append(r.Also, r.From)).To(gomega.ConsistOf(append(w.Also, w.From)))
			}
		}
	}
}

func TestMissingShards(t *testing.T) {
	g := gomega.NewWithT(t)
	passes := slices.Repeat([]string{"shall pass"}, 6)
	cpp, ada := document(acme("cpp"), passes...), document(acme("ada"), passes...)

	alone := must(mergeAll(shard(cpp, 2, 6)))
	g.Expect(alone.ExitCode()).To(gomega.Equal(ExitOK))
	g.Expect(alone.PartialReasons()).To(gomega.ContainElement("this is only shard 2 of 6: shards 1, 3-6 of 6 are missing"))
	NeedAllShards(alone)
	g.Expect(reread(t, alone).ExitCode()).To(gomega.Equal(ExitNotDone))

	for want, docs := range map[string][]*Document{
		"shard 2 of 3 is missing":                              {shard(cpp, 3, 3), shard(cpp, 1, 3)},
		"shard 2 of 2 is missing":                              {shard(cpp, 1, 2), shard(cpp, 1, 2)},
		"cpp (platform P1, over ELI): shard 2 of 2 is missing": {shard(cpp, 1, 2), shard(ada, 2, 2), shard(ada, 1, 2)},
		"ada (platform P1, over ELI): shard 1 of 2 is missing": {cpp, shard(ada, 2, 2)},
	} {
		merged := must(mergeAll(reread(t, must(mergeAll(docs...)))))
		g.Expect(merged.PartialReasons()).To(gomega.ContainElement(want))
		g.Expect(merged.ExitCode()).To(gomega.Equal(ExitNotDone), want)
	}
	g.Expect(must(mergeAll(shard(cpp, 1, 2), shard(cpp, 1, 2))).Run.Notes).To(gomega.ConsistOf(gomega.HavePrefix("shard 1 of 2 is in both run 1 and run 2")))
	g.Expect(mergeAll(shard(cpp, 1, 2), shard(cpp, 2, 3))).Error().To(gomega.MatchError(gomega.ContainSubstring("number of shards")))

	// Shards that dealt out the work differently leave a gap, though none is missing.
	other := shard(cpp, 1, 2)
	other.Run.Shards.Have = []int{2}
	g.Expect(must(mergeAll(shard(cpp, 1, 2), other)).Counts()).To(gomega.Equal(Counts{Pass: 3, Inconclusive: 3}))
}

func TestMergeRefusesOtherTargets(t *testing.T) {
	g := gomega.NewWithT(t)
	first := document(acme("cpp"), "shall pass")
	for field, change := range map[string]func(*Run){
		"vendor":                 func(r *Run) { r.Vendor = "Bolt" },
		"product":                func(r *Run) { r.Product = "Edge" },
		"version":                func(r *Run) { r.Version = "2" },
		"project":                func(r *Run) { r.Project = "demo" },
		"platform":               func(r *Run) { r.Platform = "P2" },
		"target":                 func(r *Run) { r.Target = "the reference, over ELI" },
		"catalogue digest":       func(r *Run) { r.CatalogueDigest = "sha256:02" },
		"project digest for cpp": func(r *Run) { r.ProjectDigest = "sha256:02" },
	} {
		older, other := document(&Run{Project: "kit"}, "shall pass"), File{"b.json", document(changed(acme("cpp"), change), "shall pass")}
		refusal := gomega.MatchError(gomega.HavePrefix("a.json and b.json cannot be merged: the " + field + " is "))
		g.Expect(MergeFiles(File{"old.json", older}, File{"a.json", first}, other)).Error().To(gomega.Or(refusal,
			gomega.MatchError(gomega.HavePrefix("old.json and b.json cannot be merged: the project is"))))
		merged := reread(t, must(mergeAll(first, document(acme("ada"), "shall pass"))))
		g.Expect(MergeFiles(File{"a.json", merged}, other)).Error().To(refusal)
	}
}

func TestMergeTakesOlderFilesAndCaptures(t *testing.T) {
	g := gomega.NewWithT(t)
	live := document(changed(acme("go"), func(r *Run) { r.Target, r.Capture = "the reference, over ELI", "run.pcapng" }), "shall pass", "shall pass")
	older := document(&Run{Target: "the reference, through its API", Project: "kit", Platform: "P1"}, "shall pass", "shall pass")
	trace := document(&Run{Target: "recorded traffic in traffic.pcap", Project: "kit", Platform: "P1", Capture: "traffic.pcap", Partial: []string{"a capture"}}, "shall skipped", "shall fail")
	live.Requirements[0].Exchange, trace.Requirements[1].Exchange = []Step{{Packet: 1}}, []Step{{Packet: 2}}
	merged := must(mergeAll(reread(t, must(mergeAll(live, older))), trace))
	g.Expect(merged.Run.Tested()).To(gomega.Equal("Acme Core 1"))
	g.Expect(merged.Run.Notes).To(gomega.ConsistOf("run 2 names no product, and is taken to be of Acme Core 1"))
	g.Expect(merged.PartialReasons()).To(gomega.BeEmpty(), "the live runs decide what the capture does not")
	g.Expect([]string{merged.Run.Capture, merged.Requirements[0].Capture, merged.Requirements[1].Capture, merged.Requirements[1].From}).
		To(gomega.Equal([]string{"", "run.pcapng", "traffic.pcap", "recorded traffic in traffic.pcap"}))
}

func TestColumns(t *testing.T) {
	whole := func(run *Run) *Document { return document(run, "shall pass", "shall pass") }
	unnamed := func(r *Run) { r.Vendor, r.Product, r.Version = "", "", "" }
	cpp, ada, bolt := whole(acme("cpp")), whole(acme("ada")), whole(changed(acme("cpp"), func(r *Run) { r.Vendor = "Bolt" }))
	anonymous := whole(changed(acme("cpp"), unnamed))
	for want, docs := range map[string][]*Document{
		"Acme Core 1|Bolt Core 1":             {shard(cpp, 1, 2), bolt, ada, shard(cpp, 2, 2)},
		"Acme Core 1 (cpp)|Acme Core 1 (ada)": {shard(cpp, 1, 2), ada, shard(cpp, 2, 2)},
		"Acme Core 1 (a)|Acme Core 1 (c)":     {shard(cpp, 1, 2), shard(cpp, 2, 2), shard(cpp, 1, 2), shard(cpp, 2, 2)},
		"P1 (a)|P1 (b)|Bolt Core 1":           {anonymous, anonymous, bolt},
		"a|b":                                 {whole(nil), whole(nil)},
	} {
		g := gomega.NewWithT(t)
		var files []File
		for i, doc := range docs {
			files = append(files, File{string(rune('a' + i)), doc})
		}
		var names []string
		for _, c := range must(Columns(files...)) {
			names = append(names, c.Name)
			g.Expect(c.Results.PartialReasons()).To(gomega.BeEmpty(), want)
		}
		g.Expect(strings.Join(names, "|")).To(gomega.Equal(want))
	}
	gomega.NewWithT(t).Expect(Columns(File{"a", shard(cpp, 1, 2)}, File{"b", shard(cpp, 2, 2)})).Error().To(gomega.HaveOccurred())
}

func TestReadChecksTheEvidenceAndTheShards(t *testing.T) {
	doc := shard(document(acme("c"), "shall fail", "shall pass"), 1, 2)
	doc.Requirements[0].Exchange = []Step{{}, {Packet: 3, Bytes: "ec0a", Start: 4, Size: 9, Field: &Field{Offset: 5, Length: 1}}}
	text := string(must(Encode(doc)))
	for _, c := range []struct{ from, to, at, cause string }{
		{`"of": 2`, `"of": 0`, "", `"of" must be`},
		{"        1\n", "        3\n", "", "there is no shard 3 of 2"},
		{"        1\n", "        1, 1\n", "", "shard 1 appears twice"},
		{`"sha256:01"`, `"md5"`, "", `"catalogueDigest" must be`},
		{`"ec0a"`, `"ec0"`, "", `step 2 of the exchange: "bytes" must be`},
		{`"packet": 3`, `"packet": -3`, "", `"packet" must not`},
		{`"start": 4`, `"start": -4`, "", `"start" must be`},
		{`"size": 9`, `"size": 5`, "", "the bytes reach to 6"},
		{`"offset": 5`, `"offset": -5`, `"field"`, `"offset" and "length"`},
		{`"count": 2`, `"count": 3`, "", "written with 3 requirements and holds 2"},
		{`"shards"`, `"other"`, OtherShard.Reason, "names no shard that is missing"},
	} {
		at := c.from
		if c.at != "" {
			at = c.at
		}
		before, _, _ := strings.Cut(text, at)
		line := 1 + strings.Count(before, "\n")
		_, err := readText(t, strings.Replace(text, c.from, c.to, 1))
		gomega.NewWithT(t).Expect(err).To(gomega.MatchError(gomega.And(
			gomega.ContainSubstring(fmt.Sprintf("r.json:%d: ", line)), gomega.ContainSubstring(c.cause))))
	}
}

func TestLostRowsAreNoWholePass(t *testing.T) {
	g := gomega.NewWithT(t)
	catalogue := document(nil, "shall", "shall")
	g.Expect(CheckAgainst(document(acme("c"), "shall pass", "shall pass"), catalogue, "sha256:01")).To(gomega.Succeed())
	g.Expect(CheckAgainst(document(acme("c"), "shall pass"), catalogue, "sha256:01")).To(gomega.MatchError(gomega.ContainSubstring("lost P6-6.1-02")))
	g.Expect(CheckAgainst(document(acme("c"), "shall pass", "should fail"), catalogue, "sha256:01")).To(gomega.MatchError(gomega.ContainSubstring("is a shall")))
	g.Expect(CheckAgainst(document(acme("c"), "shall pass"), catalogue, "sha256:02")).To(gomega.Succeed())
	older := document(&Run{}, "shall pass")
	g.Expect(CheckAgainst(older, catalogue, "sha256:01")).To(gomega.Succeed())
	g.Expect(older.PartialReasons()).To(gomega.ConsistOf(gomega.HaveSuffix("they lack P6-6.1-02")))
}

// mergeAll is MergeFiles for documents that have no names.
func mergeAll(docs ...*Document) (*Document, error) {
	files := make([]File, len(docs))
	for i, doc := range docs {
		files[i] = File{fmt.Sprint("run ", i+1), doc}
	}
	return MergeFiles(files...)
}
