//@ rule: classes.this.receiver
class Tool {
  kind { this.type }
}
class Rasp is Tool {
  construct new() {}
}
System.print(Rasp.new().kind) //> Rasp
