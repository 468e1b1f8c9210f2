//@ rule: classes.this.receiver
class Runner {
  construct new(name) { _name = name }
  name { _name }
  pass(next) { [this.name, next.name, this.name] }
}
System.print(Runner.new("Ida").pass(Runner.new("Jo"))) //> [Ida, Jo, Ida]
