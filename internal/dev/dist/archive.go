package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"time"
)

// archive unpacks into one folder, named as the archive is.
func (r *release) archive(t target, binary, licences []byte) (file, error) {
	name, suffix, write := "ecoaconf", ".tar.gz", tarGzip
	if t.os == "windows" {
		name, suffix, write = "ecoaconf.exe", ".zip", zipped
	}
	members := append([]file{{name, binary, true}, {name: "THIRD-PARTY.txt", data: licences}}, r.manual...)
	for _, shell := range shells {
		members = append(members, file{name: "completions/" + shell.archive, data: r.completions[shell.name]})
	}
	folder := fmt.Sprintf("ecoaconf_%s_%s", r.version, t)
	data, err := write(under(folder, members), r.time)
	return file{name: folder + suffix, data: data}, err
}

func tarGzip(members []file, modified time.Time) ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	w := tar.NewWriter(compressed)
	for _, f := range members {
		if err := w.WriteHeader(&tar.Header{Name: f.name, Mode: int64(f.mode()), Size: int64(len(f.data)), ModTime: modified}); err != nil {
			return nil, err
		}
		if _, err := w.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressed.Close())
	return out.Bytes(), err
}

func zipped(members []file, modified time.Time) ([]byte, error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, f := range members {
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: modified}
		header.SetMode(f.mode())
		member, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := member.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return out.Bytes(), err
}
