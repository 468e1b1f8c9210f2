//@ rule: control.truth.no-method-call
class Denier {
  construct new() {}
  ! { true }
}
var denier = Denier.new()
if (denier) System.print("true") //> true
if (!denier) System.print("and so is its negation") //> and so is its negation
