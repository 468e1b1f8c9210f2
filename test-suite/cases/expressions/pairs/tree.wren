//@ module
// Every operator of a Tree builds text that shows how the expression was grouped.
class Tree {
  construct new(text) { _text = text }
  toString { _text }
  join(operator, right) { Tree.new("(%(this) %(operator) %(right))") }

  - { Tree.new("(-%(this))") }
  ! { Tree.new("(!%(this))") }
  ~ { Tree.new("(~%(this))") }
  *(right) { join("*", right) }
  /(right) { join("/", right) }
  %(right) { join("\%", right) }
  +(right) { join("+", right) }
  -(right) { join("-", right) }
  ..(right) { join("..", right) }
  ...(right) { join("...", right) }
  <<(right) { join("<<", right) }
  >>(right) { join(">>", right) }
  &(right) { join("&", right) }
  ^(right) { join("^", right) }
  |(right) { join("|", right) }
  <(right) { join("<", right) }
  <=(right) { join("<=", right) }
  >(right) { join(">", right) }
  >=(right) { join(">=", right) }
  is(right) { join("is", right) }
  ==(right) { join("==", right) }
  !=(right) { join("!=", right) }
}

var A = Tree.new("A")
var B = Tree.new("B")
var C = Tree.new("C")
