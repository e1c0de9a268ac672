//go:build (!unix && !windows) || aix

package store

import (
	"errors"
	"os"
)

func lock(*os.File) error { return errors.New("this system has no file locks") }

func unlock(*os.File) {}
