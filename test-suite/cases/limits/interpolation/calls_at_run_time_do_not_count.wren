//@ rule: limits.interpolation.accepted
var Wrap = Fn.new {|n| n == 0 ? "" : "(%(Wrap.call(n - 1)))" }
System.print(Wrap.call(10)) //> (((((((((())))))))))
