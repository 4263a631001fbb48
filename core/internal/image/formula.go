package image

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"parikh/core/internal/grammar"
)

// WriteSMT writes the Presburger formula of Verma, Seidl and Schwentick, which is linear in the
// grammar's size. It has one constant |#a| for each terminal a, and ends without (check-sat).
func WriteSMT(w io.Writer, g *grammar.Grammar) error {
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, "; The Parikh image of a grammar. |#a| counts the letter a, pN the uses of a production,")
	fmt.Fprintln(out, "; and dN is the depth of a variable. Append your own assertions and a check.")
	for t, name := range g.Terminals {
		fmt.Fprintf(out, "(declare-const %s Int)", countName(g, t))
		if !fitsSymbol(name) {
			fmt.Fprintf(out, " ; counts %s", strconv.Quote(name))
		}
		fmt.Fprintln(out)
	}
	for v, name := range g.Variables {
		fmt.Fprintf(out, "(declare-const d%d Int) ; %s\n", v, strconv.Quote(name))
	}
	// These list a production once for each occurrence in its body.
	withVariable, withLetter := make([][]int32, len(g.Variables)), make([][]int32, len(g.Terminals))
	for i, p := range g.Productions {
		fmt.Fprintf(out, "(declare-const p%d Int) ; %s\n(assert (>= p%d 0))\n", i, strconv.Quote(g.Describe(p)), i)
		for _, s := range p.Body {
			if s.IsVar() {
				withVariable[s.Var()] = append(withVariable[s.Var()], int32(i))
			} else {
				withLetter[s.Term()] = append(withLetter[s.Term()], int32(i))
			}
		}
	}
	fmt.Fprintln(out, "; Each letter is counted where it occurs.")
	for t := range g.Terminals {
		fmt.Fprintf(out, "(assert (= %s %s))\n", countName(g, t), apply("+", "0", uses(withLetter[t])))
	}
	fmt.Fprintln(out, "; Each variable is rewritten as often as it occurs and, if at all, below one of smaller depth.")
	for v := range grammar.Var(len(g.Variables)) {
		writeFlow(out, g, v, withVariable[v])
	}
	return out.Flush()
}

func writeFlow(out io.Writer, g *grammar.Grammar, v grammar.Var, occurrences []int32) {
	rewritten, occurs := apply("+", "0", uses(g.ProductionsOf(v))), uses(occurrences)
	if v == g.Start {
		fmt.Fprintf(out, "(assert (= %s %s))\n", rewritten, apply("+", "0", append(occurs, "1")))
		return
	}
	// Flow alone would admit a cycle of productions that the start symbol never reaches.
	reasons := []string{"(= " + rewritten + " 0)"}
	for _, i := range slices.Compact(occurrences) {
		if head := g.Productions[i].Head; head != v {
			reasons = append(reasons, fmt.Sprintf("(and (> p%d 0) (< d%d d%d))", i, head, v))
		}
	}
	fmt.Fprintf(out, "(assert (= %s %s))\n(assert %s)\n", rewritten, apply("+", "0", occurs), apply("or", "false", reasons))
}

func uses(productions []int32) []string {
	names := make([]string, len(productions))
	for i, p := range productions {
		names[i] = "p" + strconv.Itoa(int(p))
	}
	return names
}

// apply avoids operators with fewer than two operands, which the standard does not allow.
func apply(operator, neutral string, operands []string) string {
	switch len(operands) {
	case 0:
		return neutral
	case 1:
		return operands[0]
	}
	return "(" + operator + " " + strings.Join(operands, " ") + ")"
}

// countName numbers a letter that no quoted symbol can hold. Without the "#" it collides with no other.
func countName(g *grammar.Grammar, t int) string {
	if name := g.Terminals[t]; fitsSymbol(name) {
		return "|#" + name + "|"
	}
	return "letter" + strconv.Itoa(t)
}

func fitsSymbol(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return r == '|' || r == '\\' || unicode.IsControl(r) })
}
