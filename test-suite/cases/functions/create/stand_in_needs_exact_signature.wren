//@ rule: functions.create.stand-in, calls.missing.error
// Only real functions ignore surplus arguments.
class Greeter {
  construct new() {}
  call() { "hello" }
}
for (callee in [Fn.new { "hello" }, Greeter.new()]) {
  System.print(callee.call(1)) //! runtime error: Greeter does not implement 'call(_)'.
}
//> hello
