//@ rule: classes.static-field.shared
class Tenant {
  construct new() {}
  pin(note) { __board = note }
  board { __board }
}
Tenant.new().pin("bins on Friday")
System.print(Tenant.new().board) //> bins on Friday
