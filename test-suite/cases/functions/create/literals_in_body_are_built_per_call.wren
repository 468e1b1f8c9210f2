//@ rule: functions.create.deferred
var basket = Fn.new { [] }
basket.call().add("egg")
System.print(basket.call()) //> []
