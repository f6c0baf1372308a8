package lbsharness

import (
	"reflect"
	"strconv"
	"strings"
)

const (
	maxFields = 4
	// Longer than any answer: a structure with a cycle must end.
	maxTreeLength = 2000000
)

// Results gives a call's several results as one value. A nil error is none of them.
func Results(values ...interface{}) interface{} {
	if len(values) == 2 && values[1] == nil {
		return values[0]
	}
	return values
}

// Invalid for nil.
func pointedAt(value reflect.Value) reflect.Value {
	for value.Kind() == reflect.Ptr || value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	return value
}

func fieldsOf(value reflect.Value) (fields []reflect.Value, ok bool) {
	switch value.Kind() {
	case reflect.Struct:
		for i := 0; i < value.NumField(); i++ {
			fields = append(fields, value.Field(i))
		}
	case reflect.Slice, reflect.Array:
		for i := 0; i < value.Len(); i++ {
			fields = append(fields, value.Index(i))
		}
	default:
		return nil, !value.IsValid()
	}
	return fields, true
}

// A node has two fields, and an empty tree has none or is nil.
func printTree(node reflect.Value, printed *strings.Builder) bool {
	for {
		fields, ok := fieldsOf(pointedAt(node))
		if len(fields) != 2 || printed.Len() > maxTreeLength {
			return ok && len(fields) == 0
		}
		printed.WriteByte('(')
		if !printTree(fields[0], printed) {
			return false
		}
		printed.WriteByte(')')
		node = fields[1]
	}
}

// The text of a string, of bytes or runes, or of a tree.
func textOf(value reflect.Value) (string, bool) {
	var text strings.Builder
	switch {
	case value.Kind() == reflect.String:
		return value.String(), true
	case value.Kind() == reflect.Slice && value.Type().Elem().Kind() == reflect.Uint8:
		return string(value.Bytes()), true
	case value.CanInterface() && value.Type() == reflect.TypeOf([]rune{}):
		return string(value.Interface().([]rune)), true
	}
	ok := printTree(value, &text)
	return text.String(), ok
}

// A result that is no integer, as the flat list of integers and bracket strings that the protocol's D reply holds.
func leavesOf(value reflect.Value, depth int) (leaves []string, ok bool) {
	value = pointedAt(value)
	if !value.IsValid() {
		return nil, true
	} else if kind := value.Kind(); kind >= reflect.Int && kind <= reflect.Int64 {
		return []string{strconv.FormatInt(value.Int(), 10)}, true
	} else if kind >= reflect.Uint && kind <= reflect.Uint64 {
		return []string{strconv.FormatUint(value.Uint(), 10)}, true
	} else if text, isText := textOf(value); isText {
		return []string{`"` + text + `"`}, strings.Trim(text, "()") == ""
	}
	fields, ok := fieldsOf(value)
	ok = ok && len(fields) <= maxFields && depth <= 2
	for i := 0; ok && i < len(fields); i++ {
		var more []string
		more, ok = leavesOf(fields[i], depth+1)
		leaves = append(leaves, more...)
	}
	return leaves, ok
}
