//@ rule: variables.module.single
var price = 3
var quote = Fn.new { price }
price = 4
System.print(quote.call()) //> 4
