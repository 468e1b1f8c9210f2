//@ rule: grammar.block.no-statement-in-expression-body
while (true) {
  if (false) break
  if (true) { break } //! compile error
}
