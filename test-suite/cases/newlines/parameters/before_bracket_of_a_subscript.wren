//@ rule: newlines.parameters.after-name
class Shelf {
  [slot //! compile error
  ] { slot }
}
