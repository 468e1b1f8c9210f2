//@ rule: fn.class.identity
System.print(Fn.new { 1 } == Fn.new { 1 }) //> false
System.print(Fn.new { 1 } != 1) //> true
