//@ rule: newlines.parameters.not-skipped
class Rack {
  [slot]=( //! compile error
    bottle) {}
}
