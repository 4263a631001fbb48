package nfa

import (
	"fmt"
	"slices"
	"strings"
)

// The characters beyond ASCII that TeX's own fonts hold, and their commands in the same order.
const (
	texSymbols  = "⊥∅▸…·×→′αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
	texCommands = "bot emptyset triangleright ldots cdot times to prime alpha beta gamma delta varepsilon zeta eta theta " +
		"iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)

// escapeTeX prepares text for \texttt, whose font has all of ASCII in its usual places.
func escapeTeX(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\{}$&#^_%~`", r) {
			fmt.Fprintf(&escaped, `{\char%d}`, r)
		} else if r >= ' ' && r <= '~' {
			escaped.WriteRune(r)
		} else if at := slices.Index([]rune(texSymbols), r); at >= 0 {
			escaped.WriteString(`$\` + strings.Fields(texCommands)[at] + `$`)
		} else {
			escaped.WriteString(codePoint(r))
		}
	}
	return escaped.String()
}
