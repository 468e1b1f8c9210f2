use super::verdicts;

#[track_caller]
fn check(page: impl AsRef<[u8]>, expected: &[&str]) {
    assert_eq!(verdicts(page.as_ref(), &[]), expected);
}

#[test]
fn fences_of_every_shape_are_read() {
    let expected = ["fail: 2 //> 3"];
    check("~~~ Wren\n1 //> 1\n2 //> 3\n~~~\n", &expected);
    check("  ````wren title=\"please ignore\"\n  /*\n  ```\n  */\n  2 //> 3\n  ````\n", &expected);
    check("1. Step\n\n   - Item\n\n     ```wren\n     1 //> 1\n\n     2 //> 3\n     ```\n", &expected);
    check("- Item\n\n\t```wren\n\t1 //> 1\n\t\t2 //> 3\n\t```\n", &expected);
    check("```{.wren}\n1 //> 1\n2 //> 3", &expected);
    check("> ```wren\n> 1 //> 1\n>\n> 2 //> 3\n> ```\n", &["fail: > 2 //> 3"]);
}

#[test]
fn other_code_is_not_read() {
    check("```js\n1 //> 2\n```\n```\n1 //> 2\n```\n```wrench\n1 //> 2\n```\n\n    1 //> 2\n", &[]);
    check("````md\n```wren\n1 //> 2\n```\n<pre class=\"snippet\">1 //> 2</pre>\n````\n", &[]);
    check("<!--\n```wren\n1 //> 2\n```\n<pre class=\"snippet\">1 //> 2</pre>\n-->\n", &[]);
    check("Use `<pre class=\"snippet\">1 //> 2</pre>`.\n\n<pre>\n1 //> 2\n</pre>\n", &[]);
    check("<pre class=\"snippet\" data-lang=\"c\">\n1 //> 2\n</pre>\n", &[]);
    check("```wren\nSystem.print(\"//> 2\") /* //! no */\n//@param x\n```\n", &[]);
}

#[test]
fn pre_blocks_are_read_with_their_entities() {
    let code = "1 &lt; 2 &amp;&amp; 1 <2 //&gt; true\n\n# not a heading\n";
    check(format!("<pre class=\"snippet\">\n{}</pre>", code.replace('#', "// #")), &["pass"]);
    check(
        "<pre class='big snippet'><code>&quot;&eacute;&#x41;&#66;&amp;lt;&quot; //> éAB&amp;lt;</code></pre>",
        &["pass"],
    );
    check("<div>\n<PRE class=snippet>\nvar a = 1\n\n    a //> 1\n\na //> 2\n</PRE>\n</div>\n", &["fail: a //> 2"]);
    check("> <pre class=\"snippet\">\n> 1 //> 1\n>\n> 2 //> 2\n> </pre>\n", &["pass"]);
    check("Try <pre class=\"snippet\">1 //> 1</pre> and <pre class=\"snippet\">2 //> 2</pre>", &["pass", "pass"]);
}

#[test]
fn a_page_reads_the_same_however_it_is_saved() {
    let page = "```wren\n\"\"\"é\né\"\"\".bytes.count //> 5\n```\n\n<pre class=\"snippet\">\n\n1 //> 2\n</pre>";
    let expected = ["pass", "fail: 1 //> 2"];
    check(page, &expected);
    check(format!("\u{feff}{}", page.replace('\n', "\r\n")), &expected);
    check(page.replace('\n', "\r"), &expected);
}

#[test]
fn latin_1_is_refused_only_where_it_could_change_a_verdict() {
    check(b"Caf\xe9\n```wren\n// Caf\xe9\n1 //> 1\n```\n", &["pass"]);
    check(b"```wren\n\"\xe9\".count //> 1\n```\n", &["invalid: \"\u{fffd}\".count //> 1"]);
    check(b"```wren\n\"\\ufffd\" //> \xe9\n```\n", &["invalid: \"\\ufffd\" //> \u{fffd}"]);
    check("```wren\n\"\u{fffd}\".count //> 1\n```\n", &["pass"]);
}

#[test]
fn an_ignored_block_is_skipped_and_is_no_context() {
    let skipped = "skip: marked `ignore`";
    check("```wren,ignore\nvar a = 1 //> 2\n```\n```wren\na //> 1\n```\n", &[skipped, "fail: a //> 1"]);
    check("<pre class=\"snippet ignore\">\n1 //> 2\n</pre>\n", &[skipped]);
}

#[test]
fn a_standalone_block_neither_takes_context_nor_gives_it() {
    let page = "```wren\nvar a = 1\n```\n```wren standalone\na //! compile error\n```\n\
                ```wren standalone\nvar a = 2\n```\n```wren\na //> 1\n```\n";
    check(page, &["pass", "pass"]);
}

const WRONG: &str = "```wren\n1 //> 2\n```\n";

fn indented(margin: &str) -> String {
    WRONG.lines().map(|line| format!("{margin}{line}\n")).collect()
}

#[test]
fn rules_and_front_matter_hide_no_example() {
    for (before, after) in [("Text\n\n---\n## Sums\n\n", "\n---\n"), ("---\n", "---\n"), ("---\na: <!--\n---\n", "-->")]
    {
        check(format!("{before}{WRONG}{after}"), &["fail: 1 //> 2"]);
    }
}

#[test]
fn a_fence_is_read_in_the_containers_of_site_generators() {
    for (opener, margin) in [("!!! note\n", "    "), ("!!! tip", "\t"), ("=== \"Wren\"\n", "    "), ("<details>", "")] {
        check(format!("{opener}\n{}{WRONG}", indented(margin)), &["fail: 1 //> 2"; 2]);
    }
    check(format!("````{{note}}\n{WRONG}````\n"), &["fail: 1 //> 2"]);
    check("```{code-block} wren\n1 //> 2\n```\n", &["fail: 1 //> 2"]);
    check("<pre><code class=\"language-wren\">\n1 //> 2\n</code></pre>\n", &["fail: 1 //> 2"]);
    check(format!("!!! note\n\n    ````md\n{}    ````\n", indented("    ")), &[]);
}

#[test]
fn a_fence_is_read_however_far_it_is_indented() {
    check(format!("Text.\n\n{}", indented("    ")), &["fail: 1 //> 2"]);
}

#[test]
fn annotations_outside_wren_are_found() {
    let unread = |page: &str| crate::pages::markup::blocks(page).1;
    for page in [
        "```dart\n1 //> 2\n```",
        "```\n1.b //! no\n```",
        "\n    1 // expect: 2",
        "<pre>\n1 //&gt; 2</pre>",
        "{% highlight wren %}\n1 //> 2",
        "!!! note\n    ```js 1 //> 2\n    ```",
    ] {
        assert_eq!(unread(page), [2], "{page}");
    }
    for page in [
        WRONG,
        "```text ignore\n1 //> 2\n```",
        "<pre class=\"ignore\">\n1 //> 2</pre>",
        "<pre class=\"snippet\">\n1 //> 2</pre>",
        "```rust\n//! A crate.\n```",
        "Write `1 //> 1`.",
        "<!--\n1 //> 2\n-->",
        &format!("!!! note\n{}", indented("    ")),
    ] {
        assert_eq!(unread(page), [0; 0], "{page}");
    }
}

#[test]
fn what_is_left_open_hides_no_example() {
    check(format!("```sh\nls\n\n{WRONG}\n{WRONG}"), &["fail: 1 //> 2"; 2]);
    check(format!("Put it in <pre> tags.\n\n{WRONG}"), &["fail: 1 //> 2"]);
    assert_eq!(verdicts(b"```wren\nSystem.print(\"a) //> a\n```\n", &[]).len(), 1);
}
