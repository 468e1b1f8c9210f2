//@ rule: newlines.statement.return, newlines.brackets.before-closing
var pair = Fn.new {|n|
  return [
    n,
    n + 1
  ]
}
System.print(pair.call(1)) //> [1, 2]
