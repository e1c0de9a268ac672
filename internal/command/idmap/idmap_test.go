package idmap

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"ecoaconf/fixtures"
	"ecoaconf/reference/model"
)

// surveyKeys counts 2 deployments, 4 services and 21 operations on wires.
const surveyKeys = 27

// survey saves the survey project without its ID map, and gives the path that the map had.
func survey(t *testing.T) (folder, file string) {
	g := gomega.NewWithT(t)
	files, err := fixtures.SurveyFiles()
	g.Expect(err).To(gomega.Succeed())
	folder = t.TempDir()
	file = filepath.Join(folder, "5-Integration", "survey.IDs.xml")
	g.Expect(os.CopyFS(folder, files)).To(gomega.Succeed())
	g.Expect(os.Remove(file)).To(gomega.Succeed())
	return folder, file
}

func complete(t *testing.T, folder string, opts model.Options, want int) []byte {
	t.Helper()
	g := gomega.NewWithT(t)
	file, added, err := Complete(folder, opts)
	g.Expect(err).To(gomega.Succeed())
	g.Expect(added).To(gomega.Equal(want))
	project, err := model.Load(folder, opts)
	g.Expect(err).To(gomega.Succeed())
	g.Expect(project.IDs).To(gomega.HaveLen(surveyKeys))
	g.Expect(project.Warnings).To(gomega.BeEmpty())
	data, err := os.ReadFile(file)
	g.Expect(err).To(gomega.Succeed())
	return data
}

func TestANewMapIsAlwaysTheSame(t *testing.T) {
	g := gomega.NewWithT(t)
	a, _ := survey(t)
	first := complete(t, a, model.Options{}, surveyKeys)
	g.Expect(complete(t, a, model.Options{}, 0)).To(gomega.Equal(first))
	b, _ := survey(t)
	g.Expect(complete(t, b, model.Options{IDs: filepath.Join(t.TempDir(), "map.xml")}, surveyKeys)).To(gomega.Equal(first))
}

func TestWhatIsThereIsKept(t *testing.T) {
	const head = "<?xml version=\"1.0\" encoding=\"NAME\"?>\r\n<u:ID_map xmlns:u=\"http://www.ecoa.technology/uid-1.0\">\r\n" +
		"\t<!-- été -->\r\n\t<u:ID key='sensor/track' value=' -7 '/>\r\n\t<u:ID key='sensor/track:console/track:steer' value='8'/>\r\n"
	const tail = "</u:ID_map>\r\n<!-- </u:ID_map> -->"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8BOM, "ISO-8859-1": charmap.ISO8859_1,
		"UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "utf-16": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		g := gomega.NewWithT(t)
		folder, file := survey(t)
		head := strings.Replace(head, "NAME", name, 1)
		data, _ := e.NewEncoder().Bytes([]byte(head + tail))
		g.Expect(os.WriteFile(file, data, 0o600)).To(gomega.Succeed())
		text, _ := e.NewDecoder().String(string(complete(t, folder, model.Options{}, surveyKeys-2)))
		g.Expect(text).To(gomega.And(gomega.HavePrefix(head+"\t<u:ID key=\"survey_a\""), gomega.HaveSuffix("/>\r\n"+tail)), name)
	}
}

func TestAnEmptyRoot(t *testing.T) {
	for _, end := range []string{"/>", "></ID_map>"} {
		folder, file := survey(t)
		gomega.NewWithT(t).Expect(os.WriteFile(file, []byte(`<ID_map xmlns="http://www.ecoa.technology/uid-1.0"`+end), 0o600)).To(gomega.Succeed())
		complete(t, folder, model.Options{}, surveyKeys)
	}
}

func TestADamagedMapIsLeftAlone(t *testing.T) {
	g := gomega.NewWithT(t)
	folder, file := survey(t)
	g.Expect(os.WriteFile(file, []byte("<ID_map>"), 0o600)).To(gomega.Succeed())
	_, _, err := Complete(folder, model.Options{})
	g.Expect(err).To(gomega.MatchError(gomega.ContainSubstring("survey.IDs.xml:1:")))
	g.Expect(os.ReadFile(file)).To(gomega.Equal([]byte("<ID_map>")))
}

func TestATakenValueIsPassedOver(t *testing.T) {
	const hash = 0xe40c292c & math.MaxInt32 // FNV-1a of "a"
	gomega.NewWithT(t).Expect(assign([]string{"a"}, map[string]model.EUID{"b": hash})).To(gomega.Equal([]entry{{"a", hash + 1}}))
}
