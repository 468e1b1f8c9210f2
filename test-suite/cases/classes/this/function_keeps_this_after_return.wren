//@ rule: classes.this.in-function
class Bell {
  construct new(note) { _note = note }
  note { _note }
  rope { Fn.new { this.note } }
}
var low = Bell.new("C").rope
var high = Bell.new("G").rope
System.print([low.call(), high.call()]) //> [C, G]
