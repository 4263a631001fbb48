package syntax_test

import (
	"testing"

	"parikh/core/internal/syntax"
)

func fuzzReader(f *testing.F, format syntax.Format) {
	for _, s := range samples() {
		// BNF has the arrow notation's reader.
		if format == "" || s.format == format || s.format == syntax.BNF && format == syntax.Arrow {
			f.Add([]byte(s.text))
		}
	}
	if format == syntax.Arrow {
		for _, text := range waysToTypeAnBn() {
			f.Add([]byte(text))
		}
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		if text, _, err := syntax.Decode(file); err == nil {
			checkReading(t, text, syntax.Options{Format: format})
		}
	})
}

func FuzzDetection(f *testing.F)   { fuzzReader(f, "") }
func FuzzArrow(f *testing.F)       { fuzzReader(f, syntax.Arrow) }
func FuzzGrammophone(f *testing.F) { fuzzReader(f, syntax.Grammophone) }
func FuzzNLTK(f *testing.F)        { fuzzReader(f, syntax.NLTK) }
func FuzzISOEBNF(f *testing.F)     { fuzzReader(f, syntax.ISOEBNF) }
func FuzzW3CEBNF(f *testing.F)     { fuzzReader(f, syntax.W3CEBNF) }
func FuzzABNF(f *testing.F)        { fuzzReader(f, syntax.ABNF) }
func FuzzLark(f *testing.F)        { fuzzReader(f, syntax.Lark) }
func FuzzYacc(f *testing.F)        { fuzzReader(f, syntax.Yacc) }
func FuzzANTLR(f *testing.F)       { fuzzReader(f, syntax.ANTLR) }
func FuzzJFLAP(f *testing.F)       { fuzzReader(f, syntax.JFLAP) }
func FuzzProgram(f *testing.F)     { fuzzReader(f, syntax.Program) }
