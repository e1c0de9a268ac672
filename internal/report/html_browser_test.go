package report

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

func startChromium(t *testing.T) context.Context {
	t.Helper()
	path, err := exec.LookPath("chromium")
	if err != nil && os.Getenv("CI") != "" {
		t.Fatal("CI needs chromium on PATH")
	} else if err != nil {
		t.Skip("chromium is not on PATH")
	}
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(path), chromedp.StartTimeout(time.Minute), chromedp.Flag("no-sandbox", os.Geteuid() == 0)}
	for _, flag := range strings.Fields("headless disable-gpu disable-quic no-first-run disable-background-networking " +
		"disable-component-update disable-sync disable-dev-shm-usage no-proxy-server") {
		options = append(options, chromedp.Flag(flag, true))
	}
	options = append(options, chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	ctx, cancel := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatal(err)
	}
	return ctx
}

// tab shows a page from a server of its own, which notes every other request.
type tab struct {
	*gomega.WithT
	t      *testing.T
	ctx    context.Context
	url    string
	mutex  sync.Mutex
	others []string
}

func newTab(browser context.Context, t *testing.T, page string) *tab {
	ctx, cancel := context.WithTimeout(browser, time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	b := &tab{WithT: gomega.NewWithT(t), t: t, ctx: ctx}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		b.mutex.Lock()
		defer b.mutex.Unlock()
		if r.URL.Path == "/" {
			w.Header().Set("Content-Type", "text/html")
			fmt.Fprint(w, page)
		} else if r.URL.Path != "/favicon.ico" { // the browser's own idea
			b.others = append(b.others, r.URL.Path)
		}
	}))
	t.Cleanup(server.Close)
	t.Cleanup(cancel)
	b.url = server.URL
	b.do(chromedp.EmulateViewport(1000, 700))
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	b.Expect(chromedp.Do(b.ctx, steps...)).To(gomega.Succeed())
}

func click(selector chromedp.CSS) chromedp.Action[chromedp.Void] { return chromedp.Click(selector) }

func (b *tab) must(_ cdp.Empty, err error) {
	b.t.Helper()
	b.Expect(err).To(gomega.Succeed())
}

// value is a JavaScript expression's value, as a string.
func (b *tab) value(expression string) string {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("(async () => String(await ("+expression+")))()", chromedp.EvalAwaitPromise))
	b.Expect(err).To(gomega.Succeed())
	return value
}

func (b *tab) comesTo(expression, want string) {
	b.t.Helper()
	b.Eventually(func() string { return b.value(expression) }, 20*time.Second).Should(gomega.Equal(want), expression)
}

// shows waits until just these rows are visible, by the last digits of their IDs.
func (b *tab) shows(rows string) {
	b.t.Helper()
	b.comesTo(`[...document.querySelectorAll(".row")].filter(r => r.checkVisibility()).map(r => r.id.slice(-2)).join(" ")`, rows)
}

func (b *tab) requests() []string {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	return b.others
}

func TestHTMLInChromium(t *testing.T) {
	browser := startChromium(t)
	report, comparison := htmlOf(t, htmlSample()), htmlCompared(t, htmlColumns()...)
	const payload = `"'></title></pre></style></script><script>ran=1</script><img src=/leak onerror="ran=1"><svg onload=ran=1>{{.}}<!--`
	hostile := htmlEverywhere(payload)
	for _, c := range []struct {
		name, page string
		test       func(*tab)
	}{
		{"filter and search", report, browseFilter},
		{"links", report, browseLinks},
		{"no JavaScript", report, browseWithoutScript},
		{"diagram", report, browseDiagram},
		{"print", report, browsePrint},
		{"policy", report, browsePolicy},
		{"comparison", comparison, browseComparison},
		{"hostile report", htmlOf(t, hostile), browseHostile},
		{"hostile comparison", htmlCompared(t, results.Column{Name: payload, Results: hostile}), browseHostile},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := newTab(browser, t, c.page)
			c.test(b)
			b.Expect(b.requests()).To(gomega.BeEmpty())
		})
	}
}

func browseFilter(b *tab) {
	b.do(chromedp.Navigate(b.url))
	b.shows("01 02 03 04 05 06 07")
	b.do(chromedp.Focus(chromedp.CSS(`input[value=""]`)), chromedp.KeyEvent(kb.ArrowRight))
	b.shows("02 03")
	b.do(chromedp.KeyEvent(kb.Tab + "WOKE header")) // a word of the journal, and one of the clause's title
	b.shows("02")
	b.comesTo(`showing.innerText`, "Filtered: 1 of 7 requirements shown (“Fail” only, search for “WOKE header”).")
	b.do(click(`input[value="pass"]`))
	b.shows("")
	b.comesTo(`document.querySelector("h4").checkVisibility()`, "false")
}

func browseLinks(b *tab) {
	const openInView = `(r => r.querySelector("details").open && r.getBoundingClientRect().top >= filter.getBoundingClientRect().bottom &&
		r.getBoundingClientRect().top < innerHeight)(document.querySelector(":target"))`
	b.do(chromedp.Navigate(b.url + "#P6-6.1-01"))
	b.comesTo(openInView, "true")
	for range 2 { // the second time, the address does not change
		b.do(click(`input[value="pass"]`), click(`input[value="skipped"]`))
		b.shows("06")
		b.do(click(`#failures a[href="#P6-6.1-02"]`))
		b.shows("02 06")
		b.comesTo(openInView, "true")
		b.comesTo(`document.activeElement.id`, "P6-6.1-02")
	}
}

func browseWithoutScript(b *tab) {
	b.must(chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
	b.do(chromedp.Navigate(b.url))
	b.shows("01 02 03 04 05 06 07")
	b.comesTo(`[filter, document.querySelector(".offends")].map(e => e.checkVisibility())`, "false,true")
}

func browseDiagram(b *tab) {
	b.do(chromedp.Navigate(b.url))
	for _, width := range []int64{1000, 360} {
		b.do(chromedp.EmulateViewport(width, 700))
		b.comesTo(`[...document.querySelectorAll(".arrow")].map(a => {
			const box = a.getBoundingClientRect(), lanes = [...document.querySelectorAll(".lanes span")].map(l => l.getBoundingClientRect());
			const at = x => lanes.findIndex(l => Math.abs((l.left + l.right) / 2 - x) < 2);
			const ends = [at(box.left), at(box.right)];
			return (getComputedStyle(a, "::after").right == "0px" ? ends : ends.reverse()).join(">");
		})`, "0>1,1>0")
		b.comesTo(`[document.documentElement, ...document.querySelectorAll(".label, article")].some(e => e.scrollWidth > e.clientWidth)`, "false")
	}
}

func browsePrint(b *tab) {
	b.do(chromedp.Navigate(b.url), click(`input[value="fail"]`), click(`.fail > details > summary`))
	const open = `document.querySelector(".offends").checkVisibility()`
	b.comesTo(open, "false")
	b.value(`addEventListener("beforeprint", () => window.printed = ` + open + `)`)
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF())
	b.Expect(err).To(gomega.Succeed())
	b.Expect(string(pdf)).To(gomega.MatchRegexp(`(?s)^%PDF.*/Count [23]\b`), "the summary has a page of its own")
	b.comesTo(`[printed, `+open+`]`, "true,false")
	b.must(chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	b.comesTo(`[filter, excerpt].map(e => e.checkVisibility())`, "false,true")
	b.Expect(b.value(`excerpt.innerText`)).To(gomega.HavePrefix("Filtered: 2 of 7"))
}

// browsePolicy adds what a bug in the escaping would let in.
func browsePolicy(b *tab) {
	b.do(chromedp.Navigate(b.url))
	b.value(`document.body.append(Object.assign(document.createElement("script"), {text: "ran = 1"}))`)
	b.value(`new Promise(done => Object.assign(new Image, {onerror: done, onload: done, src: "/image"}))`)
	b.comesTo(`typeof ran`, "undefined")
}

func browseComparison(b *tab) {
	b.do(chromedp.Navigate(b.url))
	b.shows("02 04 05 06 07 01 03")
	b.do(click(`input[value="failing"]`))
	b.shows("02 03")
	b.do(chromedp.SendKeys(chromedp.CSS("#search"), "slow"))
	b.shows("03")
	b.do(chromedp.EmulateViewport(360, 700))
	b.comesTo(`document.documentElement.scrollWidth <= innerWidth`, "true")
}

// browseHostile turns the policy off, so that the escaping stands alone.
func browseHostile(b *tab) {
	b.must(chromedp.Call(b.ctx, cdppage.SetBypassCSP, cdppage.SetBypassCSPParams{Enabled: true}))
	b.do(chromedp.Navigate(b.url))
	b.comesTo(`[typeof ran, document.scripts.length, document.querySelectorAll("[src], [onload], [href]:not([href^='#'])").length]`, "undefined,1,0")
	b.comesTo(`[...document.links].every(a => document.getElementById(a.hash.slice(1)))`, "true")
	b.Expect(b.value(`document.querySelector("header").innerText`)).To(gomega.ContainSubstring("<script>ran=1</script>"))
}
