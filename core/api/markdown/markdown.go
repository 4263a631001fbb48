// Package markdown renders the manual, the lessons and the notes in links. Notes come from
// strangers, so the result has no raw HTML, no image, and no link that could run a script.
// It stands apart from package api so that the page can load goldmark when it is first needed.
package markdown

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"

	"parikh/core/internal/link"
)

// A button is a fenced block of JSON with the info string "playground". It sets the page's state.
type button struct {
	Label string     `json:"label"`
	State link.State `json:"state"`
}

// HTML renders Markdown.
func HTML(source string) (string, error) {
	converter := goldmark.New(
		goldmark.WithParser(parserWithoutHTML()),
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(guardedNodes{}, 0))),
	)
	var html strings.Builder
	err := converter.Convert([]byte(source), &html)
	return html.String(), err
}

// parserWithoutHTML leaves tags as text. goldmark's own safe mode drops them, and would swallow a
// variable such as <expr>.
func parserWithoutHTML() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100),
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewAutoLinkParser(), 300),
			util.Prioritized(parser.NewEmphasisParser(), 500),
		),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
	)
}

// guardedNodes renders every kind of node that could reach outside the text.
type guardedNodes struct{}

func (guardedNodes) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(ast.KindImage, emit(func([]byte, ast.Node, bool) string { return "" }))
	r.Register(ast.KindLink, emit(inlineLink))
	r.Register(ast.KindAutoLink, emit(autoLink))
	r.Register(ast.KindFencedCodeBlock, emit(fencedBlock))
}

func emit(html func(source []byte, node ast.Node, entering bool) string) renderer.NodeRendererFunc {
	return func(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		_, err := w.WriteString(html(source, node, entering))
		return ast.WalkContinue, err
	}
}

func inlineLink(_ []byte, node ast.Node, entering bool) string {
	open, allowed := anchor(node.(*ast.Link).Destination)
	if allowed && !entering {
		return "</a>"
	}
	return open
}

func autoLink(source []byte, node ast.Node, entering bool) string {
	if !entering {
		return ""
	}
	auto := node.(*ast.AutoLink)
	if open, allowed := anchor(auto.URL(source)); allowed {
		return open + escape(auto.Label(source)) + "</a>"
	}
	return "&lt;" + escape(auto.Label(source)) + "&gt;"
}

// anchor allows the web, mail, a fragment of this page and a page of the manual.
func anchor(destination []byte) (open string, allowed bool) {
	target := util.URLEscape(destination, true)
	lower := strings.ToLower(string(target))
	scheme, _, hasScheme := strings.Cut(lower, ":")
	page, _, _ := strings.Cut(lower, "#")
	switch {
	case hasScheme && (scheme == "https" || scheme == "http" || scheme == "mailto"):
		return `<a href="` + escape(target) + `" target="_blank" rel="noopener noreferrer">`, true
	case page == "" || strings.TrimLeft(page, "abcdefghijklmnopqrstuvwxyz-") == ".md":
		return `<a href="` + escape(target) + `">`, true
	}
	return "", false
}

func fencedBlock(source []byte, node ast.Node, entering bool) string {
	if !entering {
		return ""
	}
	content := node.Lines().Value(source)
	var block button
	if bytes.Equal(node.(*ast.FencedCodeBlock).Language(source), []byte("playground")) &&
		json.Unmarshal(content, &block) == nil && block.Label != "" {
		if state, err := json.Marshal(block.State); err == nil {
			return `<p><button type="button" data-playground="` + escape(state) + `">` +
				escape([]byte(block.Label)) + "</button></p>\n"
		}
	}
	return `<pre tabindex="0"><code>` + escape(content) + "</code></pre>\n"
}

func escape(text []byte) string { return string(util.EscapeHTML(text)) }
