//@ rule: newlines.declaration.after-keyword
class Host {
  foreign //! compile error
  clock
}
