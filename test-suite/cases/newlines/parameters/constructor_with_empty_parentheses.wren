//@ rule: newlines.parameters.not-skipped
class Seed {
  construct new(
  ) {} //! compile error
}
