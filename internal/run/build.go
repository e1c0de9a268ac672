package run

import (
	"context"
	"errors"
	"io"

	"ecoaconf/reference/model"
)

func build(context.Context, *model.Project, string, io.Writer) error {
	return errors.New("the reference cannot build native modules yet")
}
