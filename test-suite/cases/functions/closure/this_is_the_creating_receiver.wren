//@ rule: classes.this.in-function
class Actor {
  construct new(name) { _name = name }
  toString { _name }
  line { Fn.new { this } }
  perform(line) { line.call() }
}
var ann = Actor.new("Ann")
var bo = Actor.new("Bo")
System.print([bo.perform(ann.line), ann.perform(bo.line)]) //> [Ann, Bo]
