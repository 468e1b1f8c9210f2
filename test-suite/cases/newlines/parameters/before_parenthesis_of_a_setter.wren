//@ rule: newlines.parameters.after-name
class Tap {
  flow=(rate //! compile error
  ) {}
}
