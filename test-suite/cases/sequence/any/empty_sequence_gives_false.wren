//@ rule: sequence.any.result
System.print([].any {|item| true }) //> false
System.print("".bytes.any {|item| 1 }) //> false
System.print((1..3).take(0).any {|item| item }) //> false
