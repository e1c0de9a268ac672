package reference

import (
	"testing"

	"ecoaconf/reference/model"
)

func TestCopiesShareNoMemory(t *testing.T) {
	var c copier
	numbers, text := []model.Value{model.Int(1)}, []model.Value{model.List(model.Text("a"))}
	first, second, third := c.copy(numbers), c.copy(numbers), c.copy(text)
	numbers[0], text[0].At(0).Bytes()[0] = model.Int(2), 'b'
	first = append(first, model.Int(3))
	if first[0].Int() != 1 || second[0].Int() != 1 || !third[0].Equal(model.List(model.Text("a"))) {
		t.Errorf("the copies became %v, %v and %v", first, second, third)
	}
}
