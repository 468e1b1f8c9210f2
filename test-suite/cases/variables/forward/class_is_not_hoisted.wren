//@ rule: variables.forward.null-until-declared, calls.missing.error
Robot.new() //! runtime error: Null does not implement 'new()'.
class Robot {
  construct new() {}
}
