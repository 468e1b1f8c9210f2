//@ rule: values.kind.first-class
var operations = {
  "+": Fn.new {|a, b| a + b },
  "*": Fn.new {|a, b| a * b }
}
System.print(operations["+"].call(2, operations["*"].call(3, 4))) //> 14
