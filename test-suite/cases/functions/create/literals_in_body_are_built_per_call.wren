//@ rule: functions.create.deferred, values.list.fresh
var basket = Fn.new { [] }
basket.call().add("egg")
System.print(basket.call()) //> []
