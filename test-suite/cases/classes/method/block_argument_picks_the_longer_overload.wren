//@ rule: calls.signature.arity, calls.block.last-argument
class Timer {
  static after(delay) { "no action" }
  static after(delay, action) { action.call(delay) }
}
System.print(Timer.after(5)) //> no action
System.print(Timer.after(5) {|delay| delay * 2 }) //> 10
