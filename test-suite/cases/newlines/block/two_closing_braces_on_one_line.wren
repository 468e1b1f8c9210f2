//@ rule: newlines.block.statement-body
while (false) {
  if (true) {
    break
  } } //! compile error
