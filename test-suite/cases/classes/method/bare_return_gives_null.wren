//@ rule: calls.named.result, control.return.bare
class Guard {
  construct new() {}
  admit(age) {
    if (age < 18) return
    return "welcome"
  }
}
System.print(Guard.new().admit(17)) //> null
System.print(Guard.new().admit(18)) //> welcome
