//@ rule: newlines.parameters.after-name
class Kiln {
  construct new(heat //! compile error
  ) {}
}
