//@ rule: control.truth.no-method-call
// `if (!x)` cannot be compiled as `if (x)` with its branches swapped.
class Stubborn {
  static ! {
    System.print("called")
    return 0
  }
}
if (!Stubborn) System.print("then") else System.print("else")
//> called
//> then
