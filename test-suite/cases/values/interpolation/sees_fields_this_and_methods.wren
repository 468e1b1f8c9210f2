//@ rule: values.interpolation.scope
class Skipper {
  construct new(name) { _name = name }
  rank { "captain" }
  greet(guest) { "%(rank) %(_name) of %(this.type) greets %(guest)" }
}
System.print(Skipper.new("Ode").greet("you")) //> captain Ode of Skipper greets you
