//@ rule: newlines.declaration.after-keyword
class Tools {
  static //! compile error
  hammer { 1 }
}
