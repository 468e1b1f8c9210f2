//@ rule: fn.new.not-function
class Doorbell {
  construct new() {}
  call() { "ring" }
}
Fn.new(Doorbell.new()) //! runtime error: Argument must be a function.
