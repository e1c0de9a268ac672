package inprocess

import (
	"hash/maphash"
	"math"
	"reflect"

	"ecoaconf/reference/model"
)

var fingerprintSeed = maphash.MakeSeed()

// fingerprint changes when anything that can be reached from a project is changed in place.
// reflect.DeepEqual cannot tell that from a second copy, since the model has maps with pointers for keys.
func fingerprint(project *model.Project) uint64 {
	f := fingerprinter{seen: map[reflect.Value]bool{}}
	f.of(reflect.ValueOf(project))
	return f.sum
}

type fingerprinter struct {
	seen map[reflect.Value]bool
	sum  uint64 // of all that pointers lead to, in any order
}

func mix(a, b uint64) uint64 { return maphash.Comparable(fingerprintSeed, [2]uint64{a, b}) }

func (f *fingerprinter) of(v reflect.Value) (hash uint64) {
	switch v.Kind() {
	case reflect.Pointer:
		if hash = uint64(v.Pointer()); !v.IsNil() {
			if to := reflect.NewAt(v.Type().Elem(), v.UnsafePointer()); !f.seen[to] {
				f.seen[to] = true
				content := f.of(v.Elem())
				f.sum += mix(hash, content)
			}
		}
	case reflect.Interface:
		hash = f.of(v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			hash = mix(hash, f.of(v.Field(i)))
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8 {
			return maphash.Bytes(fingerprintSeed, v.Bytes())
		}
		for i := range v.Len() {
			hash = mix(hash, f.of(v.Index(i)))
		}
	case reflect.Map:
		for key, value := range v.Seq2() {
			hash += mix(f.of(key), f.of(value))
		}
	case reflect.String:
		hash = maphash.String(fingerprintSeed, v.String())
	default:
		hash = scalar(v)
	}
	return hash
}

func scalar(v reflect.Value) uint64 {
	switch {
	case v.CanInt():
		return uint64(v.Int())
	case v.CanUint():
		return v.Uint()
	case v.CanFloat():
		return math.Float64bits(v.Float())
	case v.Kind() == reflect.Bool && v.Bool():
		return 1
	}
	return 0
}
