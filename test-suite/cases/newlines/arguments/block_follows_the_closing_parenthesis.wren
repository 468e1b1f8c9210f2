//@ rule: newlines.arguments.skipped, newlines.brackets.before-closing
var sum = [1, 2].reduce(
  10
) {|a, b| a + b }
System.print(sum) //> 13
