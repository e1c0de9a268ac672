//go:build !unix

package native

import (
	"context"
	"errors"
	"net"
	"os"
	"os/exec"
)

func supported() error { return errors.New("modules in C, C++ and Ada run on Unix systems only") }

func socketPair() (*net.UnixConn, *os.File, error)      { return nil, nil, supported() }
func sendFiles(*net.UnixConn, []byte, []*os.File) error { return supported() }
func lock(context.Context, *os.File) error              { return supported() }
func ownGroup(*exec.Cmd)                                {}
func cancelAsGroup(*exec.Cmd)                           {}
