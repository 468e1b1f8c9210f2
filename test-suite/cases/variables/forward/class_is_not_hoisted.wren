//@ rule: variables.forward.null-until-declared
Robot.new() //! runtime error: Null does not implement 'new()'.
class Robot {
  construct new() {}
}
