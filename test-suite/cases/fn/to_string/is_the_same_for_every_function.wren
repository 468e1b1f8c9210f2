//@ rule: fn.to-string.text
System.print(Fn.new {}.toString) //> <fn>
System.print(Fn.new {|a, b| a }.toString.count) //> 4
