package check

import (
	"fmt"
	"slices"

	"ecoaconf/reference/model"
	"ecoaconf/xsd"
)

// Options says what the paths leave open.
type Options struct {
	model.Options
	Schemas string // a folder of schemas, in place of the embedded ones
}

// Report is the outcome of a check.
type Report struct {
	*model.Inspection
	Validated bool // against the schemas
}

// Paths checks projects, folders and single files. An error means that the check could not be done.
func Paths(paths []string, o Options) (*Report, error) {
	var validator *xsd.Validator
	if xsd.Available || o.Schemas != "" {
		var err error
		if validator, err = xsd.New(o.Schemas); err != nil {
			return nil, err
		}
		defer validator.Close()
	}
	found, err := model.Inspect(paths, o.Options)
	if err != nil {
		return nil, err
	}
	return validate(found, validator)
}

// Project checks a project that is to be run. The error lists its errors, if it has any;
// the project is given as long as they leave it whole.
func Project(path string, o model.Options) (*model.Project, *Report, error) {
	r, err := Paths([]string{path}, Options{Options: o})
	if err != nil || r.Project == nil {
		// Load knows best why a path is no project that can be run.
		if _, cause := model.Load(path, o); cause != nil {
			err = cause
		}
		if err == nil {
			err = fmt.Errorf("%s holds several projects; name one", path)
		}
		return nil, nil, err
	}
	if errs := r.of(model.SeverityError); len(errs) > 0 {
		err = model.Diagnostics(errs)
	}
	return r.Project, r, err
}

func (r *Report) of(severity model.Severity) []model.Diagnostic {
	return slices.DeleteFunc(slices.Clone(r.Diagnostics), func(d model.Diagnostic) bool { return d.Severity != severity })
}

// Failed says whether there is an error.
func (r *Report) Failed() bool { return len(r.of(model.SeverityError)) > 0 }
