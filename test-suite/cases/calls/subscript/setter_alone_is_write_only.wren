//@ rule: calls.subscript.setter, calls.missing.class-receiver
class Outbox {
  static [to]=(text) { System.print(to + text) }
}
Outbox["Bo"] = "!" //> Bo!
Outbox["Bo"] //! runtime error: Outbox metaclass does not implement '[_]'.
