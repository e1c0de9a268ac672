package model

import (
	"math"
	"strings"
	"testing"
)

func TestTheQuickCheckAdmitsNothingThatTheFullOneRefuses(t *testing.T) {
	numbers := []Value{
		Int(math.MinInt64), Int(-5), Int(-1), Int(0), Int(1), Int(5), Uint(math.MaxUint64),
		Float(math.Inf(-1)), Float(-5), Float(0), Float(0.1), Float(5), Float(math.MaxFloat64), Float(math.NaN()),
	}
	admitted := 0
	for _, basic := range []Kind{Int8, Uint64, Float32, Double64} {
		for _, low := range numbers {
			for _, high := range numbers {
				ranged := &Type{Kind: Simple, Basic: basic, Min: low, Max: high}
				for _, v := range append(numbers, List(), Text("")) {
					if !ranged.holdsUnsigned(v) && !ranged.holdsDouble(v) {
						continue
					}
					admitted++
					if m := ranged.checkNumber(v); m != nil {
						t.Errorf("%v: %v", basic, m)
					}
				}
			}
		}
	}
	if admitted == 0 {
		t.Error("the quick check admits nothing")
	}
}

func TestParametersAreCountedAndTheWrongOneIsNamed(t *testing.T) {
	digit := &Type{Name: "digit", Kind: Simple, Basic: Uint8, Max: Uint(9)}
	fields := []Field{{Name: "tens", Type: digit}, {Name: "units", Type: digit}}
	if err := CheckParameters(fields, []Value{Uint(0), Uint(9)}); err != nil {
		t.Error(err)
	}
	for want, values := range map[string][]Value{
		"1 values for 2 parameters": {Uint(1)},
		"units: 10 is outside":      {Uint(1), Uint(10)},
		"tens: -1 is outside":       {Int(-1), Uint(1)},
	} {
		if err := CheckParameters(fields, values); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, not %q", err, want)
		}
	}
}
