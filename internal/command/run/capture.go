package run

import (
	"cmp"
	"errors"
	"fmt"
	"os"
)

// captureFile is the file of --capture. It is written as the run goes, so that a killed run leaves its traffic.
type captureFile struct {
	file *os.File
	err  error // the first
}

func createCapture(path string) (*captureFile, error) {
	file, err := os.Create(path)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	return &captureFile{file: file}, nil
}

func (c *captureFile) Write(data []byte) (int, error) {
	n, err := c.file.Write(data)
	c.err = cmp.Or(c.err, err)
	return n, err
}

// close reports any error since the file was made.
func (c *captureFile) close() error {
	if err := cmp.Or(c.err, c.file.Close()); err != nil {
		return fmt.Errorf("cannot write %s: %w", c.file.Name(), errors.Unwrap(err))
	}
	return nil
}
