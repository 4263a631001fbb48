package nfa

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

func writeDOT(out *output, a *NFA) {
	out.printf("digraph automaton {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n")
	if !a.Complete {
		out.printf("  label=%s;\n", quoteDOT(a.partialNotice()+" Dashed states may have more transitions."))
	}
	out.printf("  start [shape=point, style=invis];\n  start -> %d;\n", a.Initial)
	for s := range StateID(a.states) {
		marks := ""
		if a.IsFinal(s) {
			marks += ", peripheries=2"
		}
		if !a.Expanded(s) {
			marks += `, style="rounded,dashed"`
		}
		if !out.printf("  %d [label=%s%s];\n", s, quoteDOT(a.Label(s)), marks) {
			return
		}
	}
	names := a.captionNames()
	word := a.perWord(func(w WordID) string { return quoteDOT(cmp.Or(caption(a.Word(w), names, withSuperscript), "ε")) })
	for s, t := range a.all() {
		if !out.printf("  %d -> %d [label=%s];\n", s, t.To, word(t.Word)) {
			return
		}
	}
	out.printf("}\n")
}

func withSuperscript(name string, count int) string {
	digits := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return name + strings.Map(func(digit rune) rune { return digits[digit-'0'] }, strconv.Itoa(count))
}

// quoteDOT makes a string that Graphviz shows as typed, though it gives meaning to \N and &lt;.
// Long text is broken into lines, each a string of its own, as Graphviz limits both.
func quoteDOT(text string) string {
	const lineLength = 500
	var quoted strings.Builder
	quoted.WriteByte('"')
	for i, r := range []rune(text) {
		if i > 0 && i%lineLength == 0 {
			quoted.WriteString(`\n" + "`)
		}
		switch {
		case r == '"', r == '\\':
			quoted.WriteByte('\\')
			quoted.WriteRune(r)
		case r == '&':
			quoted.WriteString("&amp;")
		case isUnprintable(r):
			quoted.WriteString(codePoint(r))
		default:
			quoted.WriteRune(r)
		}
	}
	quoted.WriteByte('"')
	return quoted.String()
}

// isUnprintable covers the characters that XML, and so SVG, cannot hold.
func isUnprintable(r rune) bool { return unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF }

// codePoint stands for a character that a format cannot show.
func codePoint(r rune) string { return fmt.Sprintf("[%U]", r) }
