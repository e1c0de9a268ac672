//go:build !cgo

package xsd

import "io/fs"

// Available tells whether this build can validate. It cannot without cgo.
const Available = false

type schema struct{}

func compile(fs.FS, string) (*schema, error)      { return nil, errUnavailable }
func (*schema) validate(string) ([]report, error) { return nil, errUnavailable }
func (*schema) free()                             {}
