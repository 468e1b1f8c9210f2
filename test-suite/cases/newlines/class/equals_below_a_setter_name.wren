//@ rule: newlines.class.signature
class Sluice {
  open //! compile error
    =(amount) { null }
}
