//@ rule: errors.compile.nothing-runs
// Method bodies are not compiled lazily.
class Attic {
  static unused() {
    return [1, , 2] //! compile error
  }
}
System.print(Attic)
