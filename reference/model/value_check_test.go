package model

import (
	"math"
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
					if !ranged.plainlyHolds(v) {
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
