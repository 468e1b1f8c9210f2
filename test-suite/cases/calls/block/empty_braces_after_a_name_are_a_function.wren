//@ rule: calls.block.ordinary-function
class Inspect {
  static kind(value) { value.type }
}
System.print(Inspect.kind {}) //> Fn
System.print(Inspect.kind({})) //> Map
