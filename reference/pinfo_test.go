package reference_test

import (
	"math"
	"strings"
	"testing"
	"testing/fstest"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// pinfoProject gives "work" of best and spare the PINFO below. Their "boss" reads the file of "own".
func pinfoProject() *model.Project {
	p := testProject("AAA")
	p.Files = fstest.MapFS{"i/Pinfo/own": {Data: []byte("012345")}, "Pinfo/public": {Data: []byte("public")}}
	for _, name := range []string{"best", "spare"} {
		boss, work := p.Component(name).Modules[0], p.Component(name).Modules[1]
		work.Instance.Type.Pinfo = []*model.Pinfo{
			{Name: "own", WriteAccess: true, Capacity: 2}, {Name: "new", WriteAccess: true, Capacity: 1},
			{Name: "public", Public: true}, {Name: "lost", Public: true},
		}
		work.PinfoFiles = map[string]string{"own": "i/Pinfo/own", "new": "i/Pinfo/new", "public": "Pinfo/public", "lost": "Pinfo/lost"}
		boss.Instance.Type.Pinfo = []*model.Pinfo{{Name: "view", Capacity: 1}}
		boss.PinfoFiles = map[string]string{"view": "i/Pinfo/own"}
	}
	return p
}

// startStored starts platform A of the pinfoProject.
func startStored(t *testing.T, config reference.Config) (*system, *reference.Platform) {
	s := newSystem(t, pinfoProject())
	config.Platform = "A"
	return s, s.start(config)
}

func readsPinfo(t *testing.T, c reference.Container, name string, size int, want string) {
	t.Helper()
	buffer := make([]byte, size)
	n, status := c.ReadPinfo(name, buffer)
	equal(t, status, reference.OK)
	equal(t, string(buffer[:n]), want)
}

func TestPinfoRead(t *testing.T) {
	s, _ := startStored(t, reference.Config{})
	c := s.as("best/work")
	readsPinfo(t, c, "public", 0, "")
	readsPinfo(t, c, "public", 4, "publ")
	readsPinfo(t, s.as("spare/work"), "public", 2, "pu")
	readsPinfo(t, c, "public", 4, "ic")
	readsPinfo(t, c, "public", 4, "")
	readsPinfo(t, c, "new", 4, "")
	_, status := c.ReadPinfo("own", nil)
	equal(t, status, reference.InvalidParameter)
	_, status = c.ReadPinfo("lost", make([]byte, 1))
	equal(t, status, reference.ResourceNotAvailable)
	_, status = c.ReadPinfo("undeclared", make([]byte, 1))
	equal(t, status, reference.OperationNotAvailable)
}

func TestPinfoSeek(t *testing.T) {
	s, _ := startStored(t, reference.Config{})
	c := s.as("best/work")
	const refused = -1
	for _, row := range []struct {
		whence reference.Whence
		offset int32
		want   int
	}{
		{reference.SeekSet, 0, 0}, {reference.SeekSet, 6, 6}, {reference.SeekSet, 7, refused}, {reference.SeekSet, -1, refused},
		{reference.SeekCur, -2, 0}, {reference.SeekCur, 4, 6}, {reference.SeekCur, 5, refused}, {reference.SeekCur, -3, refused},
		{reference.SeekEnd, -6, 0}, {reference.SeekEnd, 0, 6}, {reference.SeekEnd, 1, refused}, {reference.SeekEnd, -7, refused},
		{reference.SeekCur, math.MaxInt32, refused}, {reference.SeekEnd, math.MinInt32, refused}, {3, 0, refused},
	} {
		c.SeekPinfo("own", 2, reference.SeekSet)
		position, status := c.SeekPinfo("own", row.offset, row.whence)
		want := reference.OK
		if row.want == refused {
			row.want, want = 2, reference.InvalidParameter
		}
		equal(t, status, want)
		equal(t, int(position), row.want)
		readsPinfo(t, c, "own", 9, "012345"[row.want:])
	}
}

func TestPinfoWrite(t *testing.T) {
	s, _ := startStored(t, reference.Config{})
	c, boss := s.as("best/work"), s.as("best/boss")
	c.SeekPinfo("own", 1, reference.SeekSet)
	equal(t, c.WritePinfo("own", []byte("ab")), reference.OK)
	readsPinfo(t, c, "own", 2, "34")
	equal(t, c.WritePinfo("own", []byte("cde")), reference.OK)
	equal(t, c.WritePinfo("own", nil), reference.InvalidParameter)
	equal(t, c.WritePinfo("own", []byte{}), reference.InvalidParameter)
	equal(t, c.WritePinfo("own", make([]byte, 2041)), reference.InvalidParameter)
	equal(t, c.WritePinfo("public", []byte("x")), reference.OperationNotAvailable)
	equal(t, boss.WritePinfo("view", []byte("x")), reference.OperationNotAvailable)
	readsPinfo(t, boss, "view", 4000, "0ab34cde")

	rest := strings.Repeat("z", 2040)
	equal(t, c.WritePinfo("own", []byte(rest)), reference.OK)
	equal(t, c.WritePinfo("own", []byte("x")), reference.InvalidParameter)
	readsPinfo(t, boss, "view", 4000, rest)
	readsPinfo(t, s.as("spare/work"), "own", 9, "012345")
	equal(t, string(s.project.Files.(fstest.MapFS)["i/Pinfo/own"].Data), "012345")
}

func TestPinfoIsRewoundAtInitialize(t *testing.T) {
	s, _ := startStored(t, reference.Config{})
	equal(t, s.as("best/work").WritePinfo("own", []byte("ab")), reference.OK)
	s.hook("best/boss", func(reference.Container, reference.Entry) {})
	equal(t, s.as("best/boss").Command("work", reference.Initialize), reference.OK)
	readsPinfo(t, s.as("best/work"), "own", 9, "ab2345")
}
