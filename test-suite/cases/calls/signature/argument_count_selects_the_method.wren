//@ rule: calls.signature.arity
class Fare {
  construct new() {}
  price() { "flat" }
  price(zones) { "zones %(zones)" }
  price(zones, age) { "zones %(zones) age %(age)" }
}
var fare = Fare.new()
System.print(fare.price(2, 65)) //> zones 2 age 65
System.print(fare.price()) //> flat
System.print(fare.price(3)) //> zones 3
