//@ rule: calls.named.arguments
class Letter {
  construct new(from) { _from = from }
  from { _from }
  send(to, about) { "%(this.from) to %(to) about %(about)" }
}
var about = "Noor"
var to = "rent"
System.print(Letter.new("Ann").send(about, to)) //> Ann to Noor about rent
