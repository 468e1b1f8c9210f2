//@ rule: classes.inheritance.methods, classes.scope.implicit-this
class Speaker {
  shout(words) { words + "!" }
}
class Crier is Speaker {
  construct new() {}
  news { shout("Oyez") }
}
System.print(Crier.new().news) //> Oyez!
