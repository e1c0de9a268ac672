package results

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"ecoaconf/internal/text/textfile"
)

// problem is what is wrong with a file, and on which line; 0 means all of it.
type problem struct {
	line  int
	cause string
}

func (p *problem) in(path string) error {
	if p.line == 0 {
		return fmt.Errorf("%s: %s", path, p.cause)
	}
	return fmt.Errorf("%s:%d: %s", path, p.line, p.cause)
}

func readLimited(path string, limit int, kind string) (data []byte, err error) {
	defer func() {
		if inner := new(fs.PathError); errors.As(err, &inner) {
			err = inner.Err
		}
		if err != nil {
			err = fmt.Errorf("%s: %w", path, err)
		}
	}()
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var read bytes.Buffer
	if info, err := file.Stat(); err == nil {
		read.Grow(int(min(info.Size(), int64(limit))) + bytes.MinRead)
	}
	if _, err = read.ReadFrom(io.LimitReader(file, int64(limit)+1)); err == nil && read.Len() > limit {
		err = fmt.Errorf("larger than %d MiB, the limit for %s", limit>>20, kind)
	}
	return read.Bytes(), err
}

func decode(saved []byte) (string, *problem) {
	if p := strayByte(saved); p != nil {
		return "", p
	}
	text, err := textfile.Decode(saved)
	if bad := new(textfile.Error); errors.As(err, &bad) {
		return "", &problem{bad.Line, bad.Cause}
	} else if err != nil {
		return "", &problem{cause: err.Error()}
	}
	return text, nil
}

// strayByte finds damage in UTF-8 text. Reading all of such a file as
// Windows-1252 would garble its other accents.
func strayByte(saved []byte) *problem {
	if utf8.Valid(saved) {
		return nil
	}
	text, marked, _ := textfile.Unicode(saved)
	at := textfile.InvalidUTF8(text)
	if marked || at < 0 || !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }) {
		return nil
	}
	return &problem{jsonText(text).line(at), fmt.Sprintf("byte 0x%02x is not UTF-8: save the file as UTF-8", text[at])}
}
