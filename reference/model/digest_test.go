package model_test

import (
	"io/fs"
	"path"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/onsi/gomega"
	"golang.org/x/text/encoding/unicode"

	"ecoaconf/fixtures"
	"ecoaconf/reference/model"
)

// surveyDigest gives the digest of the survey project after an edit of the files whose names end in suffix.
func surveyDigest(g gomega.Gomega, suffix string, edit func(string) string) string {
	original, err := fixtures.SurveyFiles()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	files, edited := fstest.MapFS{}, false
	g.Expect(fs.WalkDir(original, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(original, name)
		if text := string(data); strings.HasSuffix(path.Base(name), suffix) {
			data = []byte(edit(text))
			edited = edited || string(data) != text
		}
		files[name] = &fstest.MapFile{Data: data}
		return err
	})).To(gomega.Succeed())
	g.Expect(edited).To(gomega.BeTrue(), "nothing was edited")
	project, err := model.LoadFS(files, "elsewhere")
	g.Expect(err).NotTo(gomega.HaveOccurred())
	return project.Digest()
}

func TestDigest(t *testing.T) {
	g := gomega.NewWithT(t)
	survey, err := fixtures.Survey()
	g.Expect(err).NotTo(gomega.HaveOccurred())
	clean := survey.Digest()
	g.Expect(clean).To(gomega.MatchRegexp(`^sha256:[0-9a-f]{64}$`))
	replace := func(old, with string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, old, with) }
	}
	utf16 := func(text string) string {
		saved, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.Replace(text, "UTF-8", "UTF-16", 1))
		return saved
	}
	g.Expect(surveyDigest(g, ".xml", replace("\n", "\r\n"))).To(gomega.Equal(clean))
	g.Expect(surveyDigest(g, ".xml", utf16)).To(gomega.Equal(clean))
	g.Expect(surveyDigest(g, "udpbinding.xml", replace(`Address="239.`, `Address="238.`))).To(gomega.Equal(clean))

	g.Expect(surveyDigest(g, "udpbinding.xml", replace(`platformId="1"`, `platformId="9"`))).NotTo(gomega.Equal(clean))
	for _, suffix := range []string{".types.xml", ".interface.xml", ".componentType", ".composite", ".impl.xml", "system.xml", "deployment.xml", "IDs.xml"} {
		g.Expect(surveyDigest(g, suffix, func(text string) string { return text + "<!-- edited -->" })).NotTo(gomega.Equal(clean), suffix)
	}
}
