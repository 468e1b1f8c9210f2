//@ rule: calls.signature.kinds, calls.missing.error
class Button {
  construct new() {}
  action { Fn.new { "clicked" } }
}
System.print(Button.new().action.call()) //> clicked
Button.new().action() //! runtime error: Button does not implement 'action()'.
