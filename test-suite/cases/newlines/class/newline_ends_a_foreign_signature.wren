//@ rule: newlines.class.members
// The class is compiled but never run, so nothing has to be bound.
if (false) {
  class Host {
    foreign tick
    [slot] { slot }
    foreign static reset() }
}
System.print("compiled") //> compiled
