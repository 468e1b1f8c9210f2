//@ rule: newlines.parameters.after-name
class Loom {
  weave(
    thread //! compile error
  ) {}
}
