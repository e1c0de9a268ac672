package part3

import (
	"fmt"

	. "github.com/onsi/gomega"

	"ecoaconf/probes/protocol"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-7.10",
	Requirement("P3-7.10.1-02", "lets modules of two components read one public PINFO", func(t *Probes) {
		for _, gallery := range []*Component{t.Component("gallery"), t.Component("galleryTwin")} {
			t.Expect(gallery.Supervisor.Do(SeekPinfo("globe", 0, SeekSet), ReadPinfo("globe", 9))[1]).To(HaveRead("the world"))
			t.Expect(gallery.Module("visitor").Call(ReadPinfo("atlas", 9))).To(HaveRead("the world"))
		}
	}),

	Requirement("P3-7.10.1-03", "lets both instances of a module type write", func(t *Probes) {
		ledger := t.Component("ledger")
		for _, module := range []*Module{ledger.Module("writer"), ledger.Module("scribe")} {
			module.SeekTo("notes", 0)
			t.Expect(module.Call(WriteText("notes", t.FreshBytes()))).To(HaveStatus(OK))
		}
	}),

	Requirement("P3-7.10.2-09", "gives each module instance the private files that it names", func(t *Probes) {
		archive := t.Component("archive")
		t.Expect(archive.Module("reader").Call(ReadPinfo("letters", 10))).To(HaveRead("abcdefghij"))
		t.Expect(archive.Module("reader").Call(ReadPinfo("figures", 5))).To(HaveRead("01234"))
		t.Expect(archive.Module("sharer").Call(ReadPinfo("figures", 5))).To(HaveRead("98765"))
	}),

	Requirement("P3-7.10.2-10", "finds files in sub-directories", func(t *Probes) {
		reader := t.Component("cellar").Module("reader")
		t.Expect(reader.Call(ReadPinfo("open", 11))).To(HaveRead("public cask"))
		t.Expect(reader.Call(ReadPinfo("closed", 12))).To(HaveRead("private cask"))
	}),

	Requirement("P3-7.10.2-11", "finds a file that is named in another case", func(t *Probes) {
		t.Expect(t.Component("poster").Module("reader").Call(ReadPinfo("notice", 8))).To(HaveRead("any case"))
	}),

	Requirement("P3-7.10.3-04", "keeps an index for each reader of a shared PINFO", func(t *Probes) {
		reader, sharer := t.Pair("archive", "reader", "sharer")
		reader.SeekTo("letters", 2)
		sharer.SeekTo("letters", 6)
		t.Expect(reader.Call(ReadPinfo("letters", 2))).To(HaveRead("cd"))
		t.Expect(sharer.Call(ReadPinfo("letters", 2))).To(HaveRead("gh"))
		t.Expect(reader.Call(ReadPinfo("figures", 2))).To(HaveRead("01"))
		t.Expect(reader.Call(ReadPinfo("letters", 2))).To(HaveRead("ef"))
	}),

	Requirement("P3-7.10.4-01 P3-7.10.4-02", "keeps a copy of a private PINFO for each component instance", func(t *Probes) {
		var writers []*Module
		var texts []string
		for _, c := range []*Component{t.Component("ledger"), t.Component("ledgerTwin")} {
			writers, texts = append(writers, c.Module("writer"), c.Module("scribe")), append(texts, t.FreshBytes(), t.FreshBytes())
		}
		t.Given("P4-11.7.2-01 P4-11.7.1-01", func() {
			for i, writer := range writers {
				writer.SeekTo("notes", 0)
				t.Expect(writer.Call(WriteText("notes", texts[i]))).To(HaveStatus(OK))
				t.Expect(writer).To(HavePinfo("notes", 0, texts[i]))
			}
		})
		for i, writer := range writers {
			t.Expect(writer).To(HavePinfo("notes", 0, texts[i]))
		}
	}),

	Requirement("P3-7.10.5-01", "has PINFO ready for the INITIALIZE entry point", func(t *Probes) {
		archive := t.Dormant("archive")
		archive.Bring(Ready, "reader")
		for _, seek := range pinfoFoundAt(t, archive.Module("reader"), Initialize) {
			t.Expect(seek).To(HaveStatus(OK))
		}
	}),

	Requirement("P3-7.10.5-06", "rewinds every PINFO before INITIALIZE", func(t *Probes) {
		archive := t.Component("archive")
		pinfoRewoundBefore(t, archive.Module("reader"), Initialize, func() {
			archive.Bring(Idle, "reader")
			archive.Bring(Ready, "reader")
		})
	}),

	Requirement("P3-7.10.5-06", "rewinds every PINFO before REINITIALIZE", func(t *Probes) {
		archive := t.Component("archive")
		pinfoRewoundBefore(t, archive.Module("reader"), Reinitialize, func() {
			archive.Supervisor.Do(Command(Initialize, "reader"))
		})
	}),

	Requirement("P3-7.10.5-07", "keeps what was written through every lifecycle command", func(t *Probes) {
		ledger := t.Component("ledger")
		writer := ledger.Module("writer")
		for _, command := range []Transition{Shutdown, Initialize, Stop, Shutdown} {
			text, size := t.FreshBytes(), writer.PinfoSize("notes")
			writer.SeekTo("notes", 3)
			t.Given("P4-11.7.2-01", func() {
				t.Expect(writer.Call(WriteText("notes", text))).To(HaveStatus(OK))
				t.Expect(writer).To(HavePinfo("notes", 3, text))
			})
			ledger.Cycle(command, "writer")
			t.Expect(writer).To(HavePinfo("notes", 3, text))
			t.Expect(writer.PinfoSize("notes")).To(Equal(size), "%d bytes in notes", size)
		}
	}),

	Requirement("P3-7.10.5-07", "keeps an index through STOP and START, and through the commands to another reader", func(t *Probes) {
		archive := t.Component("archive")
		reader := archive.Module("reader")
		reader.SeekTo("letters", 4)
		archive.Cycle(Stop, "reader")
		archive.Cycle(Initialize, "sharer")
		archive.Cycle(Shutdown, "sharer")
		t.Expect(reader).To(HaveIndex("letters", 4))
	}),
)

func pinfoRewoundBefore(t *Probes, reader *Module, entryPoint Transition, cause func()) {
	reader.SeekTo("letters", 4)
	reader.SeekTo("figures", 2)
	t.Given("P4-11.7.3-02 P4-11.7.3-04", func() { t.Expect(reader).To(HaveIndex("letters", 4)) })
	reader.Forget()
	cause()
	for _, seek := range pinfoFoundAt(t, reader, entryPoint) {
		t.Given("PINFO being ready (P3-7.10.5-01)", func() { t.Expect(seek).To(HaveStatus(OK)) })
		t.Expect(seek).To(LandAt(0))
	}
}

// pinfoFoundAt gives the seeks by zero that a probe makes in each PINFO when it is initialized.
func pinfoFoundAt(t *Probes, module *Module, entryPoint Transition) Journal {
	e := module.GivenEntry("P4-10.2.1-02 P4-10.2.1-03", EntryPoint, entryPoint.String())
	const contexts = 1 + protocol.WarmWords
	declared := module.Model().Instance.Type.Pinfo
	if len(e.Values) != contexts+2*len(declared) {
		t.Inconclusive(fmt.Sprintf("probe %v did not report its PINFO: %v", module, e))
	}
	var seeks Journal
	for i, pinfo := range declared {
		seek := protocol.Entry{Kind: protocol.SeekPinfo, Status: e.Values[contexts+2*i], ID: e.Values[contexts+2*i+1]}
		seeks = append(seeks, Entry{Entry: seek, Module: module, Name: fmt.Sprintf("%s in %v", pinfo.Name, entryPoint)})
	}
	return seeks
}
