package markdown_test

import (
	"fmt"
	"strings"
	"testing"

	"parikh/core/api/markdown"
)

func Example() {
	html, _ := markdown.HTML("Every *<expr>* ends.")
	fmt.Print(html)
	// Output: <p>Every <em>&lt;expr&gt;</em> ends.</p>
}

func TestNotesKeepTheirTextAndLoseTheirReach(t *testing.T) {
	for source, want := range map[string]string{
		"<script>alert(1)</script>":          "&lt;script&gt;alert(1)&lt;/script&gt;",
		"<img src=x onerror=alert(1)>":       "&lt;img src=x onerror=alert(1)&gt;",
		"[x](javascript:alert(1))":           "x",
		"[x](JaVa&#83;cript&colon;alert(1))": "x",
		"[x](data:text/html,hi)":             "x",
		"[x](//example.org/a.md)":            "x",
		"[x][r]\n\n[r]: vbscript:a.md":       "x",
		"<javascript:alert(1)>":              "&lt;javascript:alert(1)&gt;",
		"![a cat](https://example.org/c)":    "a cat",
		"[x](formats.md#yacc)":               `<a href="formats.md#yacc">x</a>`,
		`[x](https://example.org/"y)`:        `<a href="https://example.org/%22y" target="_blank" rel="noopener noreferrer">x</a>`,
	} {
		if got, err := markdown.HTML(source); err != nil || got != "<p>"+want+"</p>\n" {
			t.Errorf("%s gives %s (%v)", source, got, err)
		}
	}
}

func TestAPlaygroundBlockBecomesAButtonOnlyWhenItIsValid(t *testing.T) {
	got, _ := markdown.HTML("```playground\n" + `{"label": "<b>", "state": {"text": "S -> \"a\""}}` + "\n```")
	if !strings.Contains(got, `data-playground="{&quot;text&quot;:`) || !strings.Contains(got, ">&lt;b&gt;</button>") {
		t.Error(got)
	}
	got, _ = markdown.HTML("```playground\n" + `{"label": "x", "state": {"step": "one"}}` + "\n```")
	if !strings.HasPrefix(got, "<pre") {
		t.Error(got)
	}
}
