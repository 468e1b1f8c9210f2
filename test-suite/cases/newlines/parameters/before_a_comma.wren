//@ rule: newlines.parameters.after-name
class Press {
  squeeze(fruit //! compile error
    , force) {}
}
